package twinsvm.method.regression;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Extended;
import twinsvm.data.Rows;
import twinsvm.kernel.LinearPlane;
import twinsvm.kernel.Plane;
import twinsvm.kernel.PlaneSet;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;

/**
 * A fitted regressor, in scaled units. Its outputs are the scheme's decision values, and each is
 * the mean of some steps. It never changes.
 */
public final class Regression implements TargetPredictor {
  private static final long serialVersionUID = 1;

  private final Output[] outputs;
  private final Step[] steps;
  private final int rowsKept;
  private transient volatile @Nullable List<Stage> stages;

  /** An estimate of a target. A target's prediction is the mean of its estimates. */
  public record Output(String name, int target) implements Serializable {
    private static final long serialVersionUID = 1;
  }

  /** A plane over the row followed by the values of some earlier steps, its feeds. */
  record Step(int output, int[] feeds, Plane plane) implements Serializable {
    private static final long serialVersionUID = 1;
  }

  /** Steps with the same feeds, which share their kernel values. */
  private record Stage(int[] steps, PlaneSet planes) {}

  Regression(List<Output> outputs, List<Step> steps, int rowsKept) {
    this.outputs = outputs.toArray(Output[]::new);
    this.steps = steps.toArray(Step[]::new);
    this.rowsKept = rowsKept;
  }

  @Override
  public List<Output> outputs() {
    return List.of(outputs);
  }

  @Override
  public int rowsKept() {
    return rowsKept;
  }

  @Override
  public double[][] values(Rows rows, Workers workers) {
    double[][] byStep = new double[steps.length][rows.size()];
    for (Stage stage : stages()) {
      int[] feeds = steps[stage.steps[0]].feeds;
      double[][] fed = Arrays.stream(feeds).mapToObj(s -> byStep[s]).toArray(double[][]::new);
      double[][] values = stage.planes.values(Extended.byColumns(rows, fed), workers);
      for (int i = 0; i < values.length; i++) {
        for (int k = 0; k < stage.steps.length; k++) {
          byStep[stage.steps[k]][i] = values[i][k];
        }
      }
    }
    double[][] means = new double[rows.size()][outputs.length];
    int stepsPerOutput = steps.length / outputs.length;
    for (int s = 0; s < steps.length; s++) {
      for (int i = 0; i < means.length; i++) {
        means[i][steps[s].output] += byStep[s][i] / stepsPerOutput;
      }
    }
    return means;
  }

  /** The planes whose mean is an output. Linear steps fold into one plane over the row alone. */
  public List<Plane> planes(int output) {
    int[] own = IntStream.range(0, steps.length).filter(s -> steps[s].output == output).toArray();
    if (!(steps[0].plane instanceof LinearPlane first)) {
      return Arrays.stream(own).mapToObj(s -> steps[s].plane).toList();
    }
    double[] shares = new double[steps.length];
    Arrays.stream(own).forEach(s -> shares[s] = 1.0 / own.length);
    double[] weights = new double[first.weights().length];
    double offset = 0;
    for (int s = steps.length - 1; s >= 0; s--) {
      LinearPlane plane = (LinearPlane) steps[s].plane;
      Vectors.addScaled(weights, shares[s], plane.weights(), weights.length);
      offset += shares[s] * plane.offset();
      for (int k = 0; k < steps[s].feeds.length; k++) {
        shares[steps[s].feeds[k]] += shares[s] * plane.weights()[weights.length + k];
      }
    }
    return List.of(new LinearPlane(weights, offset));
  }

  private List<Stage> stages() {
    List<Stage> known = stages;
    if (known == null) {
      known =
          IntStream.range(0, steps.length)
              .filter(s -> s == 0 || steps[s].feeds.length > 0)
              .mapToObj(this::stageFrom)
              .toList();
      stages = known;
    }
    return known;
  }

  private Stage stageFrom(int first) {
    int[] alike =
        IntStream.range(first, steps.length)
            .filter(s -> Arrays.equals(steps[s].feeds, steps[first].feeds))
            .toArray();
    return new Stage(
        alike, PlaneSet.of(Arrays.stream(alike).mapToObj(s -> steps[s].plane).toList()));
  }
}
