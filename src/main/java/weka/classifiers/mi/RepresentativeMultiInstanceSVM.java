package weka.classifiers.mi;

import org.jspecify.annotations.NullMarked;
import twinsvm.bridge.BagClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.bag.BagMethod;
import twinsvm.method.bag.BagStart;
import twinsvm.method.bag.Representatives;
import weka.classifiers.functions.supportVector.AutoRBFKernel;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** The multi-instance SVM with bag representatives, MIRSVM. */
@NullMarked
public class RepresentativeMultiInstanceSVM extends BagClassifier {
  private static final long serialVersionUID = 1;

  private double cost = 1;
  private BagStart init = BagStart.RANDOM;
  private int iterations = 50;

  public RepresentativeMultiInstanceSVM() {
    setKernel(new AutoRBFKernel());
  }

  @Override
  protected BagMethod method() {
    return new Representatives(cost, init, iterations);
  }

  @Override
  protected String summary() {
    return "MIRSVM: a support vector machine for bags of rows, where a bag is positive if any of"
        + " its rows is. Each bag is represented by its highest-scoring row, so large bags do"
        + " not outweigh small ones. The positive class is the last one unless -positive says"
        + " otherwise.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "G. Melki and A. Cano and S. Ventura",
        "MIRSVM: multi-instance support vector machine with bag representatives",
        "Pattern Recognition",
        2018);
  }

  @OptionMetadata(
      displayName = "c",
      description = "The weight of each bag's loss: lower is smoother.",
      commandLineParamName = "C",
      commandLineParamSynopsis = "-C <number>",
      displayOrder = 1)
  @Range(above = 0)
  @Tuned(times = {0.0625, 0.25, 1, 4, 16, 64})
  public double getC() {
    return cost;
  }

  public void setC(double value) {
    cost = value;
  }

  @OptionMetadata(
      displayName = "init",
      description =
          "The row that first represents each bag: one drawn with the seed, or the one nearest the"
              + " bag's mean.",
      commandLineParamName = "init",
      commandLineParamSynopsis = "-init <name>",
      displayOrder = 3)
  public BagStart getInit() {
    return init;
  }

  public void setInit(BagStart value) {
    init = value;
  }

  @OptionMetadata(
      displayName = "iterations",
      description = "The most rounds of choosing representatives; the best round is kept.",
      commandLineParamName = "iterations",
      commandLineParamSynopsis = "-iterations <integer>",
      displayOrder = 4)
  @Range(atLeast = 1)
  public int getIterations() {
    return iterations;
  }

  public void setIterations(int value) {
    iterations = value;
  }
}
