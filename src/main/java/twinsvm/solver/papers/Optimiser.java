package twinsvm.solver.papers;

import twinsvm.solver.dispatch.Workspace;

/** What a {@link Stochastic} solver does with each batch. */
public abstract class Optimiser {
  final String name;

  /** What to change when it ends far from the optimum, as the start of a sentence. */
  final String remedy;

  Optimiser(String name, String remedy) {
    this.name = name;
    this.remedy = remedy;
  }

  /** The state of one solve. */
  interface Stepper {
    /** Takes step t, counting from 0. */
    void step(long t, Batch batch);

    /** The answer so far, in an array of the caller's own. */
    double[] point();
  }

  abstract Stepper start(Batches batches, long steps, Workspace work);
}
