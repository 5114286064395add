package weka.classifiers.meta;

import org.jspecify.annotations.NullMarked;
import twinsvm.bridge.SpaceTuner;
import weka.classifiers.twin.LargeScalePinballTwinSVM;

/** Tunes any classifier or regressor. */
@NullMarked
public class AutoTune extends SpaceTuner {
  private static final long serialVersionUID = 1;

  public AutoTune() {
    super(new LargeScalePinballTwinSVM());
  }

  @Override
  protected String summary() {
    return "Tunes a classifier or regressor by inner cross-validation, and refits the winner on all"
        + " rows. Each scheme of twinSVM knows which of its options to search; for any other, such"
        + " as SMO, name them in the space. Rows without a class stay in every fit, so"
        + " semi-supervised schemes can be tuned too. If any twin SVM will do, AutoTwinSVM is far"
        + " faster.";
  }
}
