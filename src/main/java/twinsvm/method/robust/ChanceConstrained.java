package twinsvm.method.robust;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Group;
import twinsvm.data.KMeans;
import twinsvm.data.LabelledRows;
import twinsvm.data.TwoClasses;
import twinsvm.kernel.FeatureMap;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryFit;
import twinsvm.method.BinaryMethod;
import twinsvm.method.ConstantFit;
import twinsvm.method.SignRule;
import twinsvm.solver.dispatch.Workspace;
import twinsvm.solver.robust.GroupedProblem;
import twinsvm.solver.robust.Hinges;
import twinsvm.solver.robust.Optimum;
import twinsvm.solver.robust.WorstCase;

/**
 * The distributionally robust chance-constrained SVM (Lin et al., 2024). By Cantelli's inequality,
 * a group clears the margin with probability 1 - epsilon under every distribution with its mean and
 * covariance if its mean score does so by sqrt((1 - epsilon) / epsilon) standard deviations.
 *
 * @param clusters how many groups to look for, if none are given
 * @param given by row, the number of its group, which has one class; or null
 */
public record ChanceConstrained(double cost, double epsilon, int clusters, int @Nullable [] given)
    implements BinaryMethod {
  private static final int ROWS_PER_CLUSTER = 10;

  @Override
  public BinaryMethod forRows(LabelledRows all, int[] rows) {
    int[] numbers = given;
    return numbers == null
        ? this
        : new ChanceConstrained(
            cost, epsilon, clusters, Arrays.stream(rows).map(i -> numbers[i]).toArray());
  }

  @Override
  public BinaryFit fit(TwoClasses data, Workspace work) {
    int[][] groups = members(given != null ? given : clustered(data, work));
    double[] rowSigns = Hinges.of(data, cost).signs();
    double[] signs = Arrays.stream(groups).mapToDouble(group -> rowSigns[group[0]]).toArray();
    Hinges hinges = new Hinges(signs, Vectors.filled(groups.length, cost));
    WorstCase worst = new WorstCase.BelowMean(Math.sqrt((1 - epsilon) / epsilon));
    FeatureMap phi = work.maps().kernelTrick(data.rows(), GroupedProblem.MAX_FACTORED_ROWS);
    Optimum optimum = work.solve(phi, new GroupedProblem(groups, hinges, worst));
    String remedy =
        "The groups overlap too much. Raise -epsilon" + (given == null ? " or -clusters" : "");
    if (optimum.collapsed()) {
      return ConstantFit.majority(data, optimum.solution().plane(), remedy, work);
    }
    return ConstantFit.checked(
        BinaryFit.of(List.of(optimum.solution()), new SignRule()), remedy, work);
  }

  /** k-means within each class, which gets clusters in proportion to its rows. */
  private int[] clustered(TwoClasses data, Workspace work) {
    int size = data.rows().size();
    int total = Math.max(2, Math.min(clusters, size / ROWS_PER_CLUSTER));
    long share = Math.round((double) total * data.positive().size() / size);
    int positive = (int) Math.max(1, Math.min(total - 1, share));
    int[] numbers = new int[size];
    for (boolean first : new boolean[] {true, false}) {
      Group side = first ? data.positive() : data.negative();
      int[] labels =
          KMeans.best(
                  data.rows().select(side.rows()),
                  side.weights(),
                  first ? positive : total - positive,
                  1,
                  work.settings().seed(),
                  work.workers())
              .labels();
      for (int k = 0; k < labels.length; k++) {
        numbers[side.rows()[k]] = labels[k] + (first ? 0 : positive);
      }
    }
    return numbers;
  }

  private static int[][] members(int[] numbers) {
    Map<Integer, IntStream.Builder> groups = new TreeMap<>();
    for (int i = 0; i < numbers.length; i++) {
      groups.computeIfAbsent(numbers[i], number -> IntStream.builder()).add(i);
    }
    return groups.values().stream().map(rows -> rows.build().toArray()).toArray(int[][]::new);
  }
}
