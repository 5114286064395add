package weka.classifiers.semisupervised;

import twinsvm.bridge.LabelGraphClassifier;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.data.LabelledRows;
import twinsvm.method.semi.RowModel;
import twinsvm.method.semi.Spreading;
import twinsvm.solver.dispatch.Workspace;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** Label spreading over a graph of neighbouring rows. */
public class LabelSpreading extends LabelGraphClassifier {
  private static final long serialVersionUID = 1;

  private double alpha = 0.9;

  @Override
  protected RowModel fit(LabelledRows data, Workspace work) {
    return new Spreading(alpha, graph()).fit(data, work);
  }

  @Override
  protected String summary() {
    return "Spreads the labels along a graph of neighbouring rows. They fade with distance, and"
        + " neighbours can outvote a wrong one. Rows whose class is missing are the"
        + " unlabelled ones.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.inProceedings(
        "D. Zhou and O. Bousquet and T. N. Lal and J. Weston and B. Schoelkopf",
        "Learning with local and global consistency",
        "Advances in Neural Information Processing Systems",
        2004);
  }

  @OptionMetadata(
      displayName = "alpha",
      description =
          "The share of a row's score that comes from its neighbours: higher spreads labels"
              + " farther.",
      commandLineParamName = "alpha",
      commandLineParamSynopsis = "-alpha <number>",
      displayOrder = 10)
  @Range(above = 0, below = 1)
  @Tuned(values = {0.99, 0.9, 0.5, 0.2})
  public double getAlpha() {
    return alpha;
  }

  public void setAlpha(double value) {
    alpha = value;
  }
}
