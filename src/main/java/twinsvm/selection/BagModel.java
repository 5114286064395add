package twinsvm.selection;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Bags;
import twinsvm.data.Rows;
import twinsvm.kernel.Plane;
import twinsvm.kernel.PlaneSet;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.method.bag.BagMethod;
import twinsvm.method.bag.BagMethod.Fit;
import twinsvm.method.bag.Positive;
import twinsvm.solver.dispatch.Workspace;

/**
 * A fitted classifier of bags. Two classes have one plane, for the positive class; more have one
 * each. A bag's score g on a plane is the largest value of its rows. It never changes.
 */
public final class BagModel implements Serializable {
  private static final long serialVersionUID = 1;

  /** The score of a bag without rows, which holds nothing positive. */
  private static final double EMPTY = -1;

  private final int classCount;
  private final int[] present;
  private final List<Side> sides;
  private final Softmax softmax;
  private transient volatile @Nullable PlaneSet planes;

  /** The plane that tells bags of one class from the rest, and how its fit went. */
  public record Side(int positive, Plane plane, String summary) implements Serializable {
    private static final long serialVersionUID = 1;
  }

  private BagModel(int classCount, int[] present, List<Side> sides, Softmax softmax) {
    this.classCount = classCount;
    this.present = present;
    this.sides = sides;
    this.softmax = softmax;
  }

  /** The labels are the bags' class indices. Classes without bags get a probability of 0. */
  public static BagModel fit(
      Bags bags,
      int[] labels,
      int classCount,
      Positive positive,
      BagMethod method,
      Workspace work) {
    int[] present = Arrays.stream(labels).distinct().sorted().toArray();
    if (present.length == 1) {
      work.log()
          .warn("The training bags are all of one class, which is therefore always predicted.");
      return new BagModel(classCount, present, List.of(), new Softmax(1));
    }
    int[] positives = classCount > 2 ? present : new int[] {positive == Positive.FIRST ? 0 : 1};
    List<Fit> fits =
        work.sideBySide(
            positives.length,
            (part, k) ->
                method.fit(
                    bags,
                    Arrays.stream(labels).mapToDouble(c -> c == positives[k] ? 1 : -1).toArray(),
                    part));
    Side[] sides = new Side[positives.length];
    Arrays.setAll(sides, k -> new Side(positives[k], fits.get(k).plane(), fits.get(k).summary()));
    BagModel model = new BagModel(classCount, present, List.of(sides), new Softmax(1));
    double[][] scores = new double[labels.length][];
    Arrays.setAll(
        scores,
        b -> model.classScores(fits.stream().mapToDouble(fit -> fit.scores()[b]).toArray()));
    Softmax softmax = Softmax.fit(scores, labels, Vectors.filled(labels.length, 1), present);
    return new BagModel(classCount, present, model.sides, softmax);
  }

  public List<Side> sides() {
    return sides;
  }

  /** How many distinct training rows the model keeps. */
  public int rowsKept() {
    return planes().rowsKept();
  }

  /** The value of each plane at each row. The methods below take those of one bag's rows. */
  public double[][] values(Rows rows, Workers workers) {
    return planes().values(rows, workers);
  }

  /** For two classes, g with the sign that favours the first. Otherwise each class's g. */
  public double[] decisionValues(List<double[]> bag) {
    if (classCount != 2) {
      return classScores(scores(bag));
    }
    double g = sides.isEmpty() ? 1 : scores(bag)[0];
    int positive = sides.isEmpty() ? present[0] : sides.get(0).positive;
    return new double[] {positive == 0 ? g : -g};
  }

  /** Class probabilities, whose first maximum is the predicted class. */
  public double[] distribution(List<double[]> bag) {
    return softmax.distribution(classScores(scores(bag)), present);
  }

  /** The first row that has the bag's highest score; -1 without rows or planes. */
  public int representative(List<double[]> bag) {
    double highest = Arrays.stream(scores(bag)).max().orElse(Double.NaN);
    for (int i = 0; i < bag.size(); i++) {
      if (Arrays.stream(bag.get(i)).anyMatch(value -> value == highest)) {
        return i;
      }
    }
    return -1;
  }

  private double[] scores(List<double[]> bag) {
    double[] scores = new double[sides.size()];
    Arrays.setAll(scores, k -> bag.stream().mapToDouble(row -> row[k]).max().orElse(EMPTY));
    return scores;
  }

  private double[] classScores(double[] scores) {
    if (scores.length == 1) {
      double[] pair = new double[2];
      // A score of exactly 0 is negative, whichever class that is.
      pair[sides.get(0).positive] = scores[0] == 0 ? -Double.MIN_VALUE : scores[0];
      return pair;
    }
    double least = Arrays.stream(scores).min().orElse(0);
    double[] byClass = Vectors.filled(classCount, least - Math.max(1, Math.abs(least)));
    for (int k = 0; k < present.length; k++) {
      byClass[present[k]] = sides.isEmpty() ? 1 : scores[k];
    }
    return byClass;
  }

  private PlaneSet planes() {
    PlaneSet known = planes;
    if (known == null) {
      known = PlaneSet.of(sides.stream().map(Side::plane).toList());
      planes = known;
    }
    return known;
  }
}
