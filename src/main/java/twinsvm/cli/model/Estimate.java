package twinsvm.cli.model;

import java.util.BitSet;
import java.util.Collections;
import java.util.stream.IntStream;
import twinsvm.bridge.Tuner;
import twinsvm.bridge.checks.Identifiers;
import twinsvm.bridge.inputs.InputChoice;
import twinsvm.bridge.inputs.TuningData;
import twinsvm.bridge.options.AttributeOption;
import twinsvm.bridge.report.CommandLine;
import twinsvm.bridge.report.QuietLog;
import twinsvm.files.Words;
import twinsvm.selection.tuning.FitCount;
import twinsvm.selection.tuning.FoldSplit;
import twinsvm.selection.tuning.Folds;
import twinsvm.selection.tuning.Targets;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.LogHandler;

/**
 * Estimates how well a scheme will do on new rows. Each fold trains it anew, any tuning included,
 * and copies of a row or the rows of a tuner's -group are held out together.
 */
record Estimate(Classifier scheme, Instances data, int folds, int seed) {
  /** No more folds are run once this many rows have been scored. */
  private static final int ENOUGH_ROWS = 5000;

  /** The model is saved by now, so a failure here is reported and is not the command's. */
  String text() throws InterruptedException {
    try {
      return crossValidate();
    } catch (InterruptedException e) {
      throw e;
    } catch (Exception e) {
      return "There is no estimate, since the scheme failed on a part of the rows: "
          + CommandLine.reason(e);
    }
  }

  private String crossValidate() throws Exception {
    TuningData tuning = groups();
    Targets targets = tuning.answers(false);
    int[] sample = new Folds(targets, seed).sample(targets.size());
    FoldSplit split = FoldSplit.of(targets.select(sample), folds);
    if (split.count() < 2) {
      return "There is no estimate, since there are too few rows to hold any out.";
    }
    ScoreSheet scores = new ScoreSheet(data);
    int done = 0;
    for (; done < split.count() && scores.rows() < ENOUGH_ROWS; done++) {
      System.err.printf(
          "Estimating: fold %d of %d (-no-cv skips this)...%n", done + 1, split.count());
      BitSet heldOut = new BitSet();
      IntStream.of(split.heldOut(done)).forEach(k -> heldOut.set(tuning.labelled()[sample[k]]));
      score(heldOut, scores);
    }
    return "Expected on new rows, by %s (%s held out%s):\n%s"
        .formatted(
            (done < split.count() ? done + " of the folds of " : "")
                + split.count()
                + "-fold cross-validation",
            Words.count(scores.rows(), "row"),
            tuning.groupCount() < sample.length ? ", related ones together" : "",
            scores.text());
  }

  private TuningData groups() {
    boolean[] inputs = new boolean[data.numAttributes()];
    for (int a = 0; a < inputs.length; a++) {
      inputs[a] = a != data.classIndex() && !Identifiers.isIdentifier(data, data.attribute(a));
    }
    String group = scheme instanceof Tuner tuner ? tuner.getGroup() : "";
    int named = group.isEmpty() ? -1 : AttributeOption.find("-group", group, data).index();
    return TuningData.of(data, InputChoice.of(inputs), named);
  }

  private void score(BitSet heldOut, ScoreSheet scores) throws Exception {
    Instances kept = new Instances(data, 0);
    Instances test = new Instances(data, 0);
    for (int i = 0; i < data.size(); i++) {
      (heldOut.get(i) ? test : kept).add(data.get(i));
    }
    hideNewLabels(kept, test);
    Classifier model = AbstractClassifier.makeCopy(scheme);
    if (model instanceof LogHandler handler) {
      // The fit on all rows has given the same warnings.
      handler.setLog(new QuietLog(new FitCount(message -> {})));
    }
    model.buildClassifier(kept);
    scores.add(test, Predictions.of(model, test));
  }

  /** A label that the training rows lack will reach the saved model as a missing value. */
  private static void hideNewLabels(Instances kept, Instances test) {
    for (Attribute input : Collections.list(kept.enumerateAttributes())) {
      if (input.isNominal()) {
        BitSet seen = new BitSet();
        kept.stream()
            .filter(row -> !row.isMissing(input))
            .forEach(row -> seen.set((int) row.value(input)));
        test.stream()
            .filter(row -> !row.isMissing(input) && !seen.get((int) row.value(input)))
            .forEach(row -> row.setMissing(input));
      }
    }
  }
}
