package weka.classifiers.twin;

import twinsvm.bridge.TwinRegressor;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.report.Citation;
import twinsvm.method.regression.EpsilonTwinBounds;
import twinsvm.method.regression.RegressionMethod;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** Epsilon twin support vector regression, and its KNN-weighted form. */
public class EpsilonTwinSVR extends TwinRegressor {
  private static final long serialVersionUID = 1;

  private int neighbours;

  @Override
  protected boolean measuresAttributes() {
    return neighbours > 0;
  }

  @Override
  protected RegressionMethod method() {
    return new EpsilonTwinBounds(bounds(), neighbours);
  }

  @Override
  protected String summary() {
    return "Epsilon-TSVR, and with -neighbours KNN-WTSVR: two least squares fits, one penalised for"
        + " lying more than epsilon above the targets and one for lying below. It predicts"
        + " midway between the two.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "Y.-H. Shao and C.-H. Zhang and Z.-M. Yang and L. Jing and N.-Y. Deng",
        "An epsilon-twin support vector machine for regression",
        "Neural Computing and Applications",
        2013);
  }

  @OptionMetadata(
      displayName = "neighbours",
      description =
          "Weighs each row's squared error by its edges in a graph of this many nearest rows: 0"
              + " weighs all alike.",
      commandLineParamName = "neighbours",
      commandLineParamSynopsis = "-neighbours <integer>",
      displayOrder = 10)
  @Range(atLeast = 0)
  public int getNeighbours() {
    return neighbours;
  }

  public void setNeighbours(int value) {
    neighbours = value;
  }
}
