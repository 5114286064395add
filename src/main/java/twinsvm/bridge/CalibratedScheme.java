package twinsvm.bridge;

import org.jspecify.annotations.Nullable;
import twinsvm.bridge.options.Range;
import twinsvm.selection.Temperature;
import weka.core.Instances;
import weka.core.OptionMetadata;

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
    if (calibrationFolds > 0) {
      check(data);
    }
    Temperature fitted = Calibration.fit(this, data, calibrationFolds, shared);
    build.run();
    temperature = fitted;
  }

  @Override
  final void calibrate(@Nullable Temperature found, int folds) {
    temperature = found;
    calibrationFolds = folds;
  }

  /** Replaces each row of the model's own probabilities by the calibrated ones. */
  protected final double[][] calibrated(double[]... distributions) {
    return Calibration.apply(temperature, distributions);
  }

  /** The end of the model's text. */
  protected final String calibrationText() {
    return Calibration.text(temperature);
  }

  @OptionMetadata(
      displayName = "calibrationFolds",
      description = Calibration.FOLDS,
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
