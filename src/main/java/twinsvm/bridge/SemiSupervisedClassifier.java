package twinsvm.bridge;

import java.util.Arrays;
import twinsvm.data.LabelledRows;
import twinsvm.math.Vectors;
import twinsvm.selection.ClassPredictor;
import twinsvm.selection.cells.CellPlan;
import weka.core.Utils;
import weka.gui.ProgrammaticProperty;

/** A classifier that also learns from the rows whose class is missing. */
public abstract class SemiSupervisedClassifier extends KernelClassifier {
  private static final long serialVersionUID = 1;

  /** The training rows that are predicted to see whether the model is lopsided. */
  private static final int SAMPLE = 2000;

  private static final double NEARLY_ALL = 0.95;

  @Override
  protected final boolean usesUnlabelledRows() {
    return true;
  }

  @Override
  final void review(ClassPredictor model, TrainingSet data) {
    LabelledRows rows = data.encoded();
    data.work().log().note(counts(rows.labels()));
    int[] present = rows.presentClasses();
    if (present.length < 2) {
      return;
    }
    int[] sample = Vectors.sample(rows.labels().length, SAMPLE, getSeed());
    double[] shares = new double[rows.classCount()];
    for (double[] distribution :
        model.distributions(rows.rows().select(sample), data.work().workers())) {
      shares[Utils.maxIndex(distribution)] += 1.0 / sample.length;
    }
    int top = Utils.maxIndex(shares);
    int[] given =
        Arrays.stream(rows.labels()).filter(label -> label != LabelledRows.UNLABELLED).toArray();
    double othersGiven =
        (double) Arrays.stream(given).filter(label -> label != top).count() / given.length;
    // Where the labels themselves are nearly all of one class, such a model may well be right.
    if (shares[top] >= NEARLY_ALL && 1 - shares[top] < othersGiven / 2) {
      data.work()
          .log()
          .warn(
              "The model predicts one class, '"
                  + data.encoding().header().classAttribute().value(top)
                  + "', for nearly every training row. "
                  + lopsidedRemedy()
                  + ", or label more rows.");
    }
  }

  /** What to change when one class is predicted nearly everywhere, as the start of a sentence. */
  protected abstract String lopsidedRemedy();

  static String counts(int[] labels) {
    long unlabelled =
        Arrays.stream(labels).filter(label -> label == LabelledRows.UNLABELLED).count();
    return "Labelled rows: " + (labels.length - unlabelled) + "; unlabelled rows: " + unlabelled;
  }

  /** A cell could be left without labels, so cells are no option. */
  @ProgrammaticProperty
  @Override
  public int getCellSize() {
    return CellPlan.OFF;
  }
}
