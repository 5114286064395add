package weka.classifiers.semisupervised;

import twinsvm.bridge.LabelGraphClassifier;
import twinsvm.bridge.report.Citation;
import twinsvm.data.LabelledRows;
import twinsvm.method.semi.Propagation;
import twinsvm.method.semi.RowModel;
import twinsvm.solver.dispatch.Workspace;
import weka.core.TechnicalInformation;

/** Label propagation over a graph of neighbouring rows. */
public class LabelPropagation extends LabelGraphClassifier {
  private static final long serialVersionUID = 1;

  @Override
  protected RowModel fit(LabelledRows data, Workspace work) {
    return new Propagation(graph()).fit(data, work);
  }

  @Override
  protected String summary() {
    return "Passes the labels along a graph of neighbouring rows, until each unlabelled row is the"
        + " weighted mean of its neighbours. The given labels are trusted. Rows whose class"
        + " is missing are the unlabelled ones.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.other(
        "X. Zhu and Z. Ghahramani",
        "Learning from labeled and unlabeled data with label propagation",
        "Technical report, Carnegie Mellon University",
        2002);
  }
}
