package twinsvm.bridge.meta;

import static twinsvm.data.LabelledRows.UNLABELLED;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.StrictClassifier;
import twinsvm.bridge.TrainingSet;
import twinsvm.bridge.WrapperClassifier;
import twinsvm.bridge.checks.Misreads;
import twinsvm.bridge.inputs.Exclusion;
import twinsvm.bridge.inputs.Weights;
import twinsvm.math.Vectors;
import twinsvm.method.semi.Shares;
import twinsvm.solver.dispatch.Workspace;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.LogHandler;
import weka.core.Utils;
import weka.gui.Logger;

/** Trains copies of a Weka classifier on chosen training rows, under chosen labels. */
public record BaseLearner(
    Classifier template, String excluded, TrainingSet data, @Nullable Logger log) {

  /** The base classifier of a wrapper. */
  public static BaseLearner of(WrapperClassifier wrapper, TrainingSet data) {
    if (!(wrapper.getClassifier() instanceof StrictClassifier) && wrapper.getExcluded().isBlank()) {
      Misreads.requireRoomForIdentifiers(data.encoding().header(), data.instances());
    }
    return new BaseLearner(wrapper.getClassifier(), wrapper.getExcluded(), data, wrapper.getLog());
  }

  Workspace work() {
    return data.work();
  }

  Instances header() {
    return data.encoding().header();
  }

  /** A copy of the given labels. */
  int[] labels() {
    return data.encoded().labels().clone();
  }

  double[] priors() {
    return Shares.ofLabels(data.encoded());
  }

  int[] labelled() {
    return where(labels(), label -> label != UNLABELLED);
  }

  int[] unlabelled() {
    return where(labels(), label -> label == UNLABELLED);
  }

  static int[] where(int[] labels, IntPredicate wanted) {
    return IntStream.range(0, labels.length).filter(i -> wanted.test(labels[i])).toArray();
  }

  /** Trains on every row that has one of these labels. */
  Member fit(int[] labels) {
    return fit(where(labels, label -> label != UNLABELLED), labels);
  }

  /** Trains on these rows, which may repeat. The labels go by the index among all rows. */
  Member fit(int[] rows, int[] labels) {
    double[] seen = new double[header().numClasses()];
    Arrays.stream(rows).forEach(i -> seen[labels[i]] = 1);
    // Many classifiers refuse rows of one class, and there is nothing to learn from those.
    return new Member(Vectors.sum(seen) > 1 ? train(rows, labels) : null, header(), seen);
  }

  Classifier train(int[] rows, int[] labels) {
    work().workers().checkStop();
    Instances chosen = new Instances(data.instances().get(0).dataset(), rows.length);
    for (int i : rows) {
      Instance row = data.instances().get(i);
      Member.requireFinite(row, chosen);
      chosen.add(row);
      chosen.lastInstance().setWeight(data.encoded().weights()[i]);
      chosen
          .lastInstance()
          .setClassValue(labels[i] == UNLABELLED ? Utils.missingValue() : labels[i]);
    }
    return Member.attempt(
        () -> {
          Classifier copy = Exclusion.before(AbstractClassifier.makeCopy(template), excluded);
          if (copy instanceof LogHandler handler && log != null) {
            handler.setLog(log);
          }
          copy.buildClassifier(Weights.suited(copy, chosen, work().settings().seed()));
          return copy;
        });
  }

  List<Instance> instances(int[] rows) {
    return Arrays.stream(rows).mapToObj(data.instances()::get).toList();
  }

  double[][] distributions(Member member, int[] rows) {
    return member.distributions(instances(rows), work().workers());
  }

  int[] predictions(Member member, int[] rows) {
    return Arrays.stream(distributions(member, rows)).mapToInt(Utils::maxIndex).toArray();
  }

  void progress(int round) {
    work().progress(() -> "round " + round);
  }

  /** The base's command line, for the model's text. */
  String name() {
    return Utils.toCommandLine(template);
  }
}
