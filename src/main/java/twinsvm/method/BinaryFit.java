package twinsvm.method;

import java.util.ArrayList;
import java.util.List;
import twinsvm.kernel.Plane;
import twinsvm.solver.Solution;

/**
 * What a two-class method returns.
 *
 * @param planes their values are the scheme's decision values
 * @param rule turns those values into one signed score
 * @param trainingScores that score at each training row, from which probabilities are fitted
 */
public record BinaryFit(List<Plane> planes, Rule rule, double[] trainingScores) {

  public static BinaryFit of(List<Solution> solutions, Rule rule) {
    List<Plane> planes = new ArrayList<>();
    solutions.forEach(solution -> planes.add(solution.plane()));
    double[] scores = new double[solutions.get(0).scores().length];
    double[] values = new double[solutions.size()];
    for (int i = 0; i < scores.length; i++) {
      for (int p = 0; p < values.length; p++) {
        values[p] = solutions.get(p).scores()[i];
      }
      scores[i] = rule.score(values, 0);
    }
    return new BinaryFit(List.copyOf(planes), rule, scores);
  }
}
