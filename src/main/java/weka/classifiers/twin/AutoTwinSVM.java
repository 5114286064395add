package weka.classifiers.twin;

import twinsvm.bridge.KernelScheme;
import twinsvm.bridge.TwinClassifier;
import twinsvm.bridge.TwinTuner;
import twinsvm.selection.tuning.TwinSetting;
import weka.classifiers.twin.LargeScaleFuzzyTwinSVM.Memberships;

/** A twin SVM that tunes itself, for a nominal or a numeric class. */
public class AutoTwinSVM extends TwinTuner {
  private static final long serialVersionUID = 1;

  @Override
  protected KernelScheme scheme(TwinSetting setting, boolean numericClass) {
    if (numericClass) {
      return regressor(setting);
    }
    TwinClassifier scheme = setting.isLeastSquares() ? leastSquares(setting) : pinball(setting);
    scheme.setC3(setting.ridge());
    scheme.setC4(setting.ridge());
    return scheme;
  }

  private static TwinClassifier leastSquares(TwinSetting setting) {
    LargeScaleFuzzyTwinSVM scheme = new LargeScaleFuzzyTwinSVM();
    scheme.setMemberships(setting.balanced() ? Memberships.BALANCED : Memberships.EQUAL);
    return scheme;
  }

  private static TwinClassifier pinball(TwinSetting setting) {
    LargeScalePinballTwinSVM scheme = new LargeScalePinballTwinSVM();
    scheme.setC1(setting.cost());
    scheme.setC2(setting.cost());
    scheme.setTau(setting.tau());
    return scheme;
  }

  private static TwinSVR regressor(TwinSetting setting) {
    TwinSVR scheme = new TwinSVR();
    scheme.setKernelTrick(true);
    scheme.setC1(setting.cost());
    scheme.setC2(setting.cost());
    scheme.setC3(setting.ridge());
    scheme.setC4(setting.ridge());
    return scheme;
  }

  @Override
  protected String summary() {
    return "Start here: a twin SVM with nothing to set, for a nominal or a numeric class. It"
        + " searches the kernel, the scaling, the costs and the loss, refits the winner on all"
        + " rows, and calibrates its probabilities. The model's text gives the winner as a"
        + " command line.";
  }
}
