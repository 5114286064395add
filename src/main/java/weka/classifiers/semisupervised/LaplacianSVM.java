package weka.classifiers.semisupervised;

import twinsvm.bridge.WeightedGraphClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.method.BinaryMethod;
import twinsvm.method.semi.Laplacian;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** The Laplacian SVM, LapSVM. */
public class LaplacianSVM extends WeightedGraphClassifier {
  private static final long serialVersionUID = 1;

  private double gamma1 = 1e-3;
  private double gamma2 = 1e-5;

  @Override
  protected BinaryMethod method() {
    return new Laplacian(gamma1, gamma2, graph());
  }

  @Override
  protected String summary() {
    return "LapSVM: a semi-supervised SVM whose function must also vary little between"
        + " neighbouring rows, labelled or not. Rows whose class is missing are the unlabelled"
        + " ones.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "M. Belkin and P. Niyogi and V. Sindhwani",
        "Manifold regularization: a geometric framework for learning from labeled and"
            + " unlabeled examples",
        "Journal of Machine Learning Research",
        2006);
  }

  @OptionMetadata(
      displayName = "gamma1",
      description = "The penalty on the squared norm of the plane: higher is smoother.",
      commandLineParamName = "gamma1",
      commandLineParamSynopsis = "-gamma1 <number>",
      displayOrder = 10)
  @Range(above = 0)
  @Tuned(times = {100, 10, 1, 0.1, 0.01})
  public double getGamma1() {
    return gamma1;
  }

  public void setGamma1(double value) {
    gamma1 = value;
  }

  @OptionMetadata(
      displayName = "gamma2",
      description = "The weight of the graph term: 0 gives the SVM of the labelled rows.",
      commandLineParamName = "gamma2",
      commandLineParamSynopsis = "-gamma2 <number>",
      displayOrder = 11)
  @Range(atLeast = 0)
  @Tuned(times = {100, 10, 1, 0.1})
  public double getGamma2() {
    return gamma2;
  }

  public void setGamma2(double value) {
    gamma2 = value;
  }
}
