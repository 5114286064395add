package twinsvm.bridge;

import java.io.Serializable;
import twinsvm.data.Scaling;
import twinsvm.solver.Workspace;
import weka.classifiers.functions.supportVector.Kernel;
import weka.classifiers.functions.supportVector.PolyKernel;

/** The values of the options that every scheme has, whichever Weka class it extends. */
final class SharedOptions implements Serializable {
  private static final long serialVersionUID = 1;

  Kernel kernel = new PolyKernel();
  Scaling scaling = Scaling.STANDARDISE;
  int landmarks = Workspace.AUTOMATIC;
  double tolerance;
  int seed = 1;
  int threads;
}
