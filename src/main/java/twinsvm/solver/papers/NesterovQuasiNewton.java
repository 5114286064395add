package twinsvm.solver.papers;

import twinsvm.math.Cholesky;
import twinsvm.math.Products;
import twinsvm.math.Triangles;
import twinsvm.math.Vectors;
import twinsvm.solver.dispatch.Workspace;

/**
 * RES-NAQ (Makmuang, 2024, "Enhanced pattern classification via noise-insensitive loss functions in
 * support vector machines optimized by first and second order methods"): regularised stochastic
 * BFGS, with Nesterov's momentum whenever that lowers the objective on a fixed sample of rows.
 *
 * <p>{@link Stochastic} states the problem and the stopping rule. For d features, a step costs two
 * batch gradients, two values on the sample, and O(d^3) to factor the Hessian estimate B.
 */
public final class NesterovQuasiNewton extends Optimiser {

  /**
   * The size of the sample that tests momentum, so that a step's cost does not grow with the data.
   */
  private static final int MOMENTUM_TEST_ROWS = 1000;

  /** At this width, 1000 steps take minutes. */
  private static final int MAX_COLUMNS = 2000;

  private final Constants constants;

  /**
   * The thesis's constants.
   *
   * @param delta the floor under the eigenvalues of B; below the ridge
   * @param gamma the share of plain gradient in a step
   * @param mu the momentum
   * @param eta the first step size
   * @param t0 the step at which that has halved
   */
  public record Constants(double delta, double gamma, double mu, double eta, double t0) {}

  public NesterovQuasiNewton(Constants constants) {
    super("RES-NAQ", "Lower -eta, raise -batch or -iterations");
    this.constants = constants;
  }

  @Override
  Stepper start(Batches batches, long steps, Workspace work) {
    int columns = batches.objective.phi.width() - 1;
    if (columns > MAX_COLUMNS) {
      throw new IllegalArgumentException(
          "-solver resnaq factors a matrix at every step, and takes at most "
              + MAX_COLUMNS
              + " columns, but the data has "
              + columns
              + ". Use -solver exact.");
    }
    return new QuasiNewtonStepper(batches, work);
  }

  /** The point, its velocity and the lower triangle of B. */
  final class QuasiNewtonStepper implements Stepper {
    final double[][] curvature;
    private final Batch momentumTest;
    private final Workspace work;
    private double[] z;
    private double[] velocity;

    private QuasiNewtonStepper(Batches batches, Workspace work) {
      this.work = work;
      momentumTest = batches.sample(MOMENTUM_TEST_ROWS);
      z = batches.objective.start();
      velocity = new double[z.length];
      curvature = Products.triangle(z.length);
      addToDiagonal(1);
    }

    @Override
    public void step(long t, Batch batch) {
      double[] ahead = z.clone();
      Vectors.addScaled(ahead, constants.mu, velocity);
      if (!(momentumTest.value(ahead) < momentumTest.value(z))) {
        ahead = z.clone();
      }
      double[] g = batch.gradient(ahead);
      double[] v = Cholesky.of(curvature, work.workers()).solve(g);
      Vectors.addScaled(v, constants.gamma, g);
      v = Vectors.scaled(-constants.eta * constants.t0 / (constants.t0 + t), v);
      Vectors.addScaled(ahead, 1, v);
      double[] r = batch.gradient(ahead);
      Vectors.addScaled(r, -1, g);
      Vectors.addScaled(r, -constants.delta, v);
      updateCurvature(v, r);
      velocity = Vectors.scaled(-1, z);
      Vectors.addScaled(velocity, 1, ahead);
      z = ahead;
    }

    /** B += r r' / r'v - B v v'B / v'B v + delta I. */
    private void updateCurvature(double[] v, double[] r) {
      double[] image = Triangles.symmetricTimes(curvature, v);
      double[] weights = {1 / Vectors.dot(r, v), -1 / Vectors.dot(image, v)};
      if (weights[0] > 0 && weights[1] < 0 && Double.isFinite(weights[0] * weights[1])) {
        Products.addOuterProducts(curvature, z.length, new double[][] {r, image}, weights, 2);
        addToDiagonal(constants.delta);
      }
    }

    private void addToDiagonal(double amount) {
      for (int j = 0; j < z.length; j++) {
        curvature[j][j] += amount;
      }
    }

    @Override
    public double[] point() {
      return z.clone();
    }
  }
}
