package twinsvm.bridge;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.inputs.InputChoice;
import twinsvm.bridge.inputs.TuningData;
import twinsvm.bridge.report.StatusLine;
import twinsvm.selection.Temperature;
import twinsvm.selection.tuning.FitCount;
import twinsvm.selection.tuning.Targets;
import weka.core.Instances;
import weka.core.WeightedInstancesHandler;

/** The option -calibration-folds of any classifier. A null temperature means no calibration. */
final class Calibration {
  static final String FOLDS =
      "Folds whose held-out scores calibrate the probabilities, with 0 for none; no predicted"
          + " class changes.";

  private Calibration() {}

  /** The scheme has checked its options and the data. */
  static @Nullable Temperature fit(
      StrictClassifier scheme, Instances data, int wantedFolds, SharedOptions options)
      throws InterruptedException {
    if (wantedFolds == 0) {
      return null;
    }
    try (StatusLine status = scheme.statusLine()) {
      FitCount count = new FitCount(status);
      boolean weighted = scheme instanceof WeightedInstancesHandler;
      TuningData given =
          TuningData.of(data, InputChoice.of(scheme.inputs(data)), scheme.groupAttribute());
      FoldFits fits = new FoldFits(given, weighted, options.threads, options.seed, count);
      int folds = Math.min(wantedFolds, fits.labelledRows());
      if (folds < 2) {
        return null;
      }
      count.plan(folds);
      FoldFits.Cut cut = fits.cut(fits.labelledRows(), folds, folds);
      Targets answers = cut.answers();
      Temperature fitted =
          fits.run(List.of(scheme), cut)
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

  /** Replaces each row of a model's own probabilities by the calibrated ones. */
  static double[][] apply(@Nullable Temperature temperature, double[][] distributions) {
    if (temperature != null) {
      Arrays.setAll(distributions, i -> temperature.applyTo(distributions[i]));
    }
    return distributions;
  }

  static String text(@Nullable Temperature temperature) {
    return temperature == null
        ? ""
        : String.format(
            Locale.ROOT,
            "\nProbabilities are calibrated on held-out rows: log odds times %.3g\n",
            temperature.power());
  }
}
