package twinsvm.method;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.testing.Schemes.train;

import org.junit.jupiter.api.Test;
import twinsvm.bridge.KernelClassifier;
import twinsvm.testing.Data;
import weka.classifiers.svm.NesterovQuasiNewtonSVM;
import weka.classifiers.svm.SmoothGeneralizedPinballSVM;
import weka.classifiers.twin.GeneralizedPinballTwinSVM;
import weka.classifiers.twin.L1LeastSquaresTwinSVM;
import weka.classifiers.twin.LinexTwinSVM;
import weka.classifiers.twin.ProjectionTwinSVM;
import weka.classifiers.twin.SmoothProjectionTwinSVM;
import weka.classifiers.twin.StochasticTwinParametricSVM;
import weka.classifiers.twin.ThreeWayFuzzyTwinSVM;
import weka.classifiers.twin.TwinMarginDistributionMachine;
import weka.classifiers.twin.TwinParametricSVM;
import weka.core.Instances;

/** Each scheme spots a collapsed plane and names the option to lower, but raises no false alarm. */
class CollapseTest {

  private final Instances overlapping = Data.imbalanced(100, 0.2, 1);

  @Test
  void aHighLossWeightCollapsesATwinPlane() throws Exception {
    assertSpotted(GeneralizedPinballTwinSVM.class, "-c1 100 -epsilon1 0 -epsilon2 0", "Lower -c1");
    assertSpotted(L1LeastSquaresTwinSVM.class, "-c2 1000", "Lower -c2");
    assertSpotted(L1LeastSquaresTwinSVM.class, "-c1 10 -solver admm", "Lower -c1");
    assertSpotted(LinexTwinSVM.class, "-c1 1e5", "Lower -c1");
    assertSpotted(ThreeWayFuzzyTwinSVM.class, "-c2 1000", "Lower -c2");
    assertSpotted(TwinMarginDistributionMachine.class, "-c1 1000", "Lower -c1");
    assertSpotted(TwinParametricSVM.class, "-c1 100", "Lower -c1");
    assertSpotted(
        StochasticTwinParametricSVM.class,
        "-c1 100 -epsilon1 0 -epsilon2 0 -solver exact",
        "Lower -c1");
    assertSpotted(
        StochasticTwinParametricSVM.class, "-c1 100 -epsilon1 0 -epsilon2 0", "lower -c1");
  }

  @Test
  void aHighRidgeCollapsesAnAxis() throws Exception {
    assertSpotted(ProjectionTwinSVM.class, "-c3 1e6", "Lower -c3");
    assertSpotted(SmoothProjectionTwinSVM.class, "-c4 1e6", "Lower -c4");
  }

  @Test
  void aSinglePlaneCollapsesToTheLargerClass() throws Exception {
    assertSpotted(
        SmoothGeneralizedPinballSVM.class, "-mu 0 -tau2 3 -epsilon1 0 -epsilon2 0", "Lower -tau2");
    assertSpotted(NesterovQuasiNewtonSVM.class, "-lambda 1e10 -solver exact", "Lower -lambda");
  }

  private void assertSpotted(Class<? extends KernelClassifier> type, String options, String remedy)
      throws Exception {
    assertThat(train(type, options, overlapping).toString()).contains("collapsed", remedy);
    assertThat(train(type, "", Data.blobs(100, 3, 2, 1)).toString()).doesNotContain("WARNING");
  }
}
