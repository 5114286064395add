package weka.classifiers.twin;

import twinsvm.bridge.KernelScheme;
import twinsvm.bridge.TwinClassifier;
import twinsvm.bridge.TwinTuner;
import twinsvm.method.regression.BoundSettings;
import twinsvm.method.regression.TwinBounds;
import twinsvm.method.twin.Distance;
import twinsvm.method.twin.LargeScalePinball;
import twinsvm.method.twin.LargeScaleSquares;
import twinsvm.method.twin.TwinCosts;
import twinsvm.method.twin.TwinMethod;
import twinsvm.selection.tuning.TwinSetting;
import weka.classifiers.twin.LargeScaleFuzzyTwinSVM.Memberships;

/** A twin SVM that tunes itself, for a nominal or a numeric class. */
public class AutoTwinSVM extends TwinTuner {
  private static final long serialVersionUID = 1;

  @Override
  protected KernelScheme scheme(TwinSetting setting, boolean numericClass) {
    if (numericClass) {
      return regressor(setting.regressor());
    }
    TwinMethod method = setting.classifier();
    return method instanceof LargeScaleSquares squares
        ? leastSquares(squares)
        : pinball((LargeScalePinball) method, setting.distance());
  }

  private static TwinClassifier leastSquares(LargeScaleSquares method) {
    LargeScaleFuzzyTwinSVM scheme = new LargeScaleFuzzyTwinSVM();
    scheme.setMemberships(method.balanced() ? Memberships.BALANCED : Memberships.EQUAL);
    return withCosts(scheme, method.costs());
  }

  private static TwinClassifier pinball(LargeScalePinball method, Distance distance) {
    LargeScalePinballTwinSVM scheme = new LargeScalePinballTwinSVM();
    scheme.setTau(method.tau());
    scheme.setDistance(distance);
    return withCosts(scheme, method.costs());
  }

  private static TwinClassifier withCosts(TwinClassifier scheme, TwinCosts costs) {
    scheme.setC1(costs.c1());
    scheme.setC2(costs.c2());
    scheme.setC3(costs.c3());
    scheme.setC4(costs.c4());
    return scheme;
  }

  private static TwinSVR regressor(TwinBounds method) {
    BoundSettings bounds = method.bounds();
    TwinSVR scheme = new TwinSVR();
    scheme.setKernelTrick(method.kernelTrick());
    scheme.setC1(bounds.c1());
    scheme.setC2(bounds.c2());
    scheme.setC3(bounds.c3());
    scheme.setC4(bounds.c4());
    scheme.setEpsilon1(bounds.epsilon1());
    scheme.setEpsilon2(bounds.epsilon2());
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
