package twinsvm.bridge;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import twinsvm.selection.Temperature;
import twinsvm.selection.tuning.Answers;
import twinsvm.selection.tuning.FitCount;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.WeightedInstancesHandler;

/** A classifier whose probabilities can be calibrated on held-out rows. */
public abstract class CalibratedScheme extends KernelScheme {
  private static final long serialVersionUID = 1;

  private int calibrationFolds;

  /** Null if the model is not calibrated. */
  private @Nullable Temperature temperature;

  /** The step that gives the scheme its new model. */
  protected interface Build {
    void run() throws Exception;
  }

  /** Builds the model and its calibration, or leaves both as they were. */
  protected final void buildCalibrated(Instances data, Build build) throws Exception {
    Temperature fitted = null;
    if (calibrationFolds > 0) {
      check(data);
      fitted = fitOnFolds(data);
    }
    build.run();
    temperature = fitted;
  }

  private @Nullable Temperature fitOnFolds(Instances data) throws InterruptedException {
    try (StatusLine status = statusLine()) {
      FitCount count = new FitCount(status);
      boolean weighted = this instanceof WeightedInstancesHandler;
      FoldFits fits = new FoldFits(data, weighted, getNumExecutionSlots(), getSeed(), count);
      int folds = Math.min(calibrationFolds, fits.labelledRows());
      if (folds < 2) {
        return null;
      }
      count.plan(folds);
      FoldFits.Cut cut = fits.cut(fits.labelledRows(), folds, folds);
      Answers answers = cut.answers();
      Temperature fitted =
          fits.run(List.of(this), cut)
              .get(0)
              .map(held -> Temperature.fit(held.predictions(), answers.values(), answers.weights()))
              .orElse(null);
      if (fitted == null) {
        status.warn(
            List.of(
                "A fold could not be fitted, so the probabilities are not calibrated. Raise"
                    + " -calibration-folds, or label more rows."));
      }
      return fitted;
    }
  }

  /** Takes the calibration that a tuner found, and the option that would find a like one. */
  final void adopt(Temperature found, int folds) {
    temperature = found;
    calibrationFolds = folds;
  }

  /** Replaces each row of the model's own probabilities by the calibrated ones. */
  protected final double[][] calibrated(double[]... distributions) {
    Temperature now = temperature;
    if (now != null) {
      Arrays.setAll(distributions, i -> now.applyTo(distributions[i]));
    }
    return distributions;
  }

  /** The end of the model's text. */
  protected final String calibrationText() {
    return temperature == null
        ? ""
        : String.format(
            Locale.ROOT,
            "\nProbabilities are calibrated on held-out rows: log odds times %.3g\n",
            temperature.power());
  }

  @OptionMetadata(
      displayName = "calibrationFolds",
      description =
          "Folds whose held-out scores calibrate the probabilities, with 0 for none; no predicted"
              + " class changes.",
      commandLineParamName = "calibration-folds",
      commandLineParamSynopsis = "-calibration-folds <integer>",
      displayOrder = 107)
  @Range(atLeast = 2, or = 0)
  public int getCalibrationFolds() {
    return calibrationFolds;
  }

  public void setCalibrationFolds(int value) {
    calibrationFolds = value;
  }
}
