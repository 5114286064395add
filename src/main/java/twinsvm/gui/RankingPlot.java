package twinsvm.gui;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import twinsvm.bridge.ranking.AttributeRanking;
import twinsvm.bridge.ranking.RankedAttribute;
import weka.classifiers.AbstractClassifier;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** How much the predictions depend on each attribute, for a model that has no weights. */
final class RankingPlot {
  private RankingPlot() {}

  /** The quick ranking on the rows that are shown. */
  static AttributeRanking measure(Subject subject) throws Exception {
    if (subject.rows().isEmpty()) {
      throw new IllegalArgumentException(
          subject.name()
              + " has no weight for each attribute, so its attributes are ranked on rows instead."
              + " Give it some data (-t).");
    }
    Set<Integer> inputs =
        Axes.inputs(subject).stream().map(Attribute::index).collect(Collectors.toSet());
    return AttributeRanking.of(new Predictions(subject), subject.rows(), inputs::contains, 1);
  }

  static Picture draw(Subject subject, AttributeRanking ranking) {
    List<RankedAttribute> all = ranking.attributes();
    List<RankedAttribute> shown = all.subList(0, Math.min(Bars.MOST, all.size()));
    Bars bars = new Bars(shown.stream().map(RankedAttribute::name).toList());
    bars.add(
        "share", Palette.colour(0), shown.stream().mapToDouble(a -> 100 * a.share()).toArray());
    int count = all.size() + ranking.unmeasured();
    return bars.picture(
        subject.name() + ": attribute ranking",
        "Only a linear model has a weight for each attribute. These bars show instead how far the"
            + " predictions move when an attribute takes its value from another row (permutation"
            + " importance)."
            + (count > shown.size() ? " The " + shown.size() + " largest of " + count + "." : ""),
        "Share of the change in the predictions, %");
  }

  /** Lets the ranking treat a clusterer, or a model of bags, as a classifier of single rows. */
  private static final class Predictions extends AbstractClassifier {
    private static final long serialVersionUID = 1;

    private final transient Subject subject;

    Predictions(Subject subject) {
      this.subject = subject;
    }

    @Override
    public void buildClassifier(Instances data) {
      throw new UnsupportedOperationException("The model is trained already.");
    }

    @Override
    public boolean implementsMoreEfficientBatchPrediction() {
      return true;
    }

    @Override
    public double[][] distributionsForInstances(Instances rows) throws Exception {
      return Arrays.stream(subject.scores().of(rows))
          .map(this::distribution)
          .toArray(double[][]::new);
    }

    @Override
    public double[] distributionForInstance(Instance row) throws Exception {
      Instances one = new Instances(subject.rows(), 1);
      one.add(row);
      return distributionsForInstances(one)[0];
    }

    private double[] distribution(double[] scores) {
      if (subject.isClustering()) {
        double[] membership = new double[scores.length];
        membership[Utils.maxIndex(scores)] = 1;
        return membership;
      }
      return subject.isRegression() ? scores : Arrays.stream(scores).map(Math::exp).toArray();
    }
  }
}
