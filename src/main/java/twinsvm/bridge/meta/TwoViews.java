package twinsvm.bridge.meta;

import static twinsvm.data.LabelledRows.UNLABELLED;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import twinsvm.bridge.InstanceModel;
import twinsvm.bridge.options.AttributeRange;
import twinsvm.math.Selection;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.method.semi.Shares;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Range;
import weka.core.Utils;
import weka.filters.unsupervised.attribute.Remove;

/**
 * Co-training (Blum and Mitchell, 1998). Two members see different attributes, and in each round
 * both label their surest rows of a small pool, for both to learn from.
 *
 * @param view the first member's attributes, or blank for a random half
 * @param growth about how many rows each member labels in a round
 */
public record TwoViews(String view, int pool, int growth, int rounds, long seed) {

  public InstanceModel fit(BaseLearner base) {
    List<int[]> views = views(base.header(), base.excluded());
    List<BaseLearner> learners = views.stream().map(columns -> seeing(columns, base)).toList();
    int[] labels = base.labels();
    int[] queue = base.unlabelled();
    Vectors.shuffle(queue, queue.length, new SplittableRandom(seed));
    List<Member> members = learners.stream().map(learner -> learner.fit(labels)).toList();
    int taken = 0;
    for (int round = 1; round <= rounds; round++) {
      base.progress(round);
      int before = taken;
      for (Member member : members) {
        int[] open =
            Arrays.stream(queue).filter(i -> labels[i] == UNLABELLED).limit(pool).toArray();
        taken += labelSurest(base.distributions(member, open), open, base.priors(), labels);
      }
      if (taken == before) {
        break;
      }
      members = learners.stream().map(learner -> learner.fit(labels)).toList();
    }
    base.work().log().note("Rows that the members labelled: " + taken);
    for (int v = 0; v < views.size(); v++) {
      base.work()
          .log()
          .note("Attributes of view " + (v + 1) + ": " + Range.indicesToRangeList(views.get(v)));
    }
    return new Product(members.get(0), members.get(1), base.name());
  }

  /** Each class gains its share of the growth, from the rows that are predicted to be of it. */
  private int labelSurest(double[][] distributions, int[] rows, double[] priors, int[] labels) {
    int taken = 0;
    for (int c : Vectors.nonZero(priors)) {
      double[] sureness =
          Arrays.stream(distributions)
              .mapToDouble(p -> Utils.maxIndex(p) == c ? p[c] : 0)
              .toArray();
      long wanted = Math.max(1, Math.round(growth * priors[c]));
      for (int k :
          Selection.largest(sureness, (int) Math.min(wanted, Vectors.nonZero(sureness).length))) {
        labels[rows[k]] = c;
        taken++;
      }
    }
    return taken;
  }

  private List<int[]> views(Instances header, String excluded) {
    List<Integer> unread =
        AttributeRange.select("-exclude", excluded, header.numAttributes()).boxed().toList();
    int[] inputs =
        IntStream.range(0, header.numAttributes())
            .filter(a -> a != header.classIndex() && !unread.contains(a))
            .toArray();
    if (view.isBlank() && inputs.length < 2) {
      return List.of(inputs, inputs);
    }
    boolean[] inFirst = new boolean[header.numAttributes()];
    (view.isBlank()
            ? Arrays.stream(Vectors.sample(inputs.length, inputs.length / 2, seed))
                .map(k -> inputs[k])
            : AttributeRange.select("-view", view, header.numAttributes()))
        .forEach(a -> inFirst[a] = true);
    int[] first = Arrays.stream(inputs).filter(a -> inFirst[a]).toArray();
    int[] second = Arrays.stream(inputs).filter(a -> !inFirst[a]).toArray();
    if (first.length == 0 || second.length == 0) {
      throw new IllegalArgumentException(
          "Option -view ('" + view + "') leaves a view empty. Name some attributes, but not all.");
    }
    return List.of(first, second);
  }

  private static BaseLearner seeing(int[] attributes, BaseLearner base) {
    Remove keep = new Remove();
    keep.setAttributeIndicesArray(
        IntStream.concat(Arrays.stream(attributes), IntStream.of(base.header().classIndex()))
            .sorted()
            .toArray());
    keep.setInvertSelection(true);
    FilteredClassifier partial = new FilteredClassifier();
    partial.setFilter(keep);
    partial.setClassifier(base.template());
    return new BaseLearner(partial, "", base.data(), base.log());
  }

  private record Product(Member first, Member second, String base) implements InstanceModel {
    private static final long serialVersionUID = 1;

    @Override
    public double[][] distributions(List<Instance> rows, Workers workers) {
      double[][] result = first.distributions(rows, workers);
      double[][] others = second.distributions(rows, workers);
      for (int i = 0; i < result.length; i++) {
        double[] a = result[i];
        double[] b = others[i];
        double[] product = new double[a.length];
        Arrays.setAll(product, c -> a[c] * b[c]);
        // Two members that rule out each other's classes are averaged instead.
        Arrays.setAll(a, c -> (a[c] + b[c]) / 2);
        result[i] = Shares.normalised(product, a);
      }
      return result;
    }

    @Override
    public String describe() {
      return "The product of two members' probabilities\nBase: " + base;
    }
  }
}
