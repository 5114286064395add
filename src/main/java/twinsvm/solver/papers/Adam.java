package twinsvm.solver.papers;

import twinsvm.solver.dispatch.Workspace;

/**
 * Adam (Kingma and Ba, 2015, "Adam: a method for stochastic optimization"), with step sizes eta /
 * sqrt(t). {@link Stochastic} states the problem and the stopping rule. For d features, a step
 * costs one batch gradient and O(d).
 */
public final class Adam extends Optimiser {

  /** The paper's beta_1: the decay of the gradient's first moment. */
  private static final double MEAN_DECAY = 0.9;

  /** The paper's beta_2: the decay of the gradient's second moment. */
  private static final double SQUARE_DECAY = 0.999;

  /** Keeps a step finite where the second moment is 0. */
  private static final double EPSILON = 1e-6;

  private final double eta;

  public Adam(double eta) {
    super("Adam", "Lower -eta, raise -iterations");
    this.eta = eta;
  }

  @Override
  Stepper start(Batches batches, long steps, Workspace work) {
    double[] z = batches.objective.start();
    double[] mean = new double[z.length];
    double[] square = new double[z.length];
    return new Stepper() {
      @Override
      public void step(long t, Batch batch) {
        double[] g = batch.gradient(z);
        double size = eta / Math.sqrt(t + 1.0) / (1 - Math.pow(MEAN_DECAY, t + 1.0));
        double squareShare = 1 - Math.pow(SQUARE_DECAY, t + 1.0);
        for (int j = 0; j < z.length; j++) {
          mean[j] = MEAN_DECAY * mean[j] + (1 - MEAN_DECAY) * g[j];
          square[j] = SQUARE_DECAY * square[j] + (1 - SQUARE_DECAY) * g[j] * g[j];
          z[j] -= size * mean[j] / (Math.sqrt(square[j] / squareShare) + EPSILON);
        }
      }

      @Override
      public double[] point() {
        return z.clone();
      }
    };
  }
}
