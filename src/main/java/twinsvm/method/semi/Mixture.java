package twinsvm.method.semi;

import static twinsvm.data.LabelledRows.UNLABELLED;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.data.LabelledRows;
import twinsvm.data.Rows;
import twinsvm.math.Memory;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.dispatch.Workspace;

/**
 * One Gaussian per class, fitted by expectation maximisation (Shahshahani and Landgrebe, 1994). A
 * labelled row belongs wholly to its class, and the others are shared out afresh in each round.
 */
public record Mixture(double ridge, int rounds) {
  /** The fit has settled when no row's share of a class moves by more than this. */
  private static final double SETTLED = 1e-4;

  public RowModel fit(LabelledRows data, Workspace work) {
    int[] labels = data.labels();
    int[] classes = data.presentClasses();
    double width = data.rows().width();
    Memory.require(
        28 * width * width * classes.length,
        "Fitting covariances of " + data.rows().width() + " columns",
        "Select fewer attributes");
    double[][] shares = new double[classes.length][labels.length];
    for (int c = 0; c < classes.length; c++) {
      for (int i = 0; i < labels.length; i++) {
        shares[c][i] = labels[i] == classes[c] ? 1 : 0;
      }
    }
    int[] unlabelled =
        IntStream.range(0, labels.length).filter(i -> labels[i] == UNLABELLED).toArray();
    Rows others = data.rows().select(unlabelled);
    for (int round = 0; ; round++) {
      int done = round;
      work.progress(() -> "round " + done);
      List<Bell> bells =
          work.workers()
              .map(classes.length, c -> Bell.fit(data.rows(), shares[c], ridge, work.workers()));
      Model model = new Model(bells.toArray(Bell[]::new), classes, data.classCount(), round);
      double[][] fresh = model.distributions(others, work.workers());
      double change = 0;
      for (int c = 0; c < classes.length; c++) {
        for (int u = 0; u < unlabelled.length; u++) {
          change = Math.max(change, Math.abs(fresh[u][classes[c]] - shares[c][unlabelled[u]]));
          shares[c][unlabelled[u]] = fresh[u][classes[c]];
        }
      }
      if (change <= SETTLED) {
        return model;
      }
      if (round == rounds) {
        work.log()
            .warn("The mixture had not settled when it stopped. Raise -iterations or -ridge.");
        return model;
      }
    }
  }

  private record Model(Bell[] bells, int[] classes, int classCount, int rounds)
      implements RowModel {
    private static final long serialVersionUID = 1;

    @Override
    public double[][] distributions(Rows rows, Workers workers) {
      double[][] result = new double[rows.size()][];
      workers.forEach(result.length, i -> result[i] = posterior(rows, i));
      return result;
    }

    private double[] posterior(Rows rows, int row) {
      double[] logs = Vectors.filled(classCount, Double.NEGATIVE_INFINITY);
      for (int c = 0; c < classes.length; c++) {
        logs[classes[c]] = bells[c].logDensity(rows, row);
      }
      double top = Arrays.stream(logs).max().orElseThrow();
      Arrays.setAll(logs, c -> Math.exp(logs[c] - top));
      return Shares.normalised(logs, logs);
    }

    @Override
    public String describe() {
      return "One Gaussian for each class, with a full covariance over %d columns; rounds: %d"
          .formatted(bells[0].mean().length, rounds);
    }
  }
}
