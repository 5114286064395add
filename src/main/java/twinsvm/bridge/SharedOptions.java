package twinsvm.bridge;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import twinsvm.data.Scaling;
import twinsvm.selection.cells.CellPlan;
import twinsvm.solver.dispatch.Landmarks;
import weka.classifiers.functions.supportVector.Kernel;
import weka.classifiers.functions.supportVector.PolyKernel;

/** The values of the options that every scheme has, whichever Weka class it extends. */
final class SharedOptions implements Serializable {
  private static final long serialVersionUID = 1;

  // Java 17 finds no bean property on an interface, so each base class repeats these options.
  static final String KERNEL =
      "The kernel: linear, polynomial and RBF ones take the fast path, and AutoRBFKernel needs"
          + " no width.";
  static final String SCALING =
      "How numeric attributes are scaled: normalise maps them to the range 0 to 1, standardise"
          + " to mean 0 and variance 1, none leaves them as they are, and auto standardises all but"
          + " sparse data.";
  static final String LANDMARKS =
      "Rows in the basis of a kernel model: 0 takes all, -1 takes all while that is"
          + " affordable.";
  static final String CELL_SIZE =
      "Rows in each of the cells that share many rows between them: 0 fits a single model, and -1"
          + " uses cells where a single kernel model would be too costly.";
  static final String TOLERANCE =
      "The relative duality gap at which to stop: 0 solves small problems exactly and large"
          + " ones closely.";
  static final String SEED = "The seed for random choices.";
  static final String THREADS =
      "Threads to use, with 0 for every core; the model is the same for any number.";
  static final String DEBUG =
      "Prints every pair of classes where a classifier's text would summarise them; it has no other"
          + " effect.";
  static final String DECIMALS = "Decimal places in the model's text.";

  Kernel kernel = new PolyKernel();
  Scaling scaling = Scaling.AUTO;
  int landmarks = Landmarks.AUTOMATIC;
  int cellSize = CellPlan.AUTOMATIC;
  double tolerance;
  int seed = 1;
  int threads;

  /** The range of the attributes that are read as text; null for none. */
  @Nullable String text;

  /** Whether a tuner has chosen the costs to suit the scale of the instance weights. */
  transient boolean costsSuitWeights;

  /** Whether a tuner has chosen the options, so that advice to change them is of no use. */
  transient boolean tuned;

  /** What a tuner has just learned from the same rows, which spares the next fit that work. */
  transient @Nullable LearnedSpace learned;
}
