package twinsvm.method.regression;

import static twinsvm.testing.Close.assertClose;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.KernelRegressor;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.classifiers.twin.EpsilonTwinSVR;
import weka.classifiers.twin.TwinSVR;
import weka.core.Instances;

/** The properties of epsilon-TSVR and KNN-WTSVR. */
class EpsilonTwinBoundsTest {
  private final Instances data = Numeric.chained(25, 1, 1);

  @ParameterizedTest
  @ValueSource(strings = {"", Schemes.RBF})
  void withoutEpsilonsItIsTwinSvr(String kernel) throws Exception {
    String same = "-c1 0.6 -c2 1.5 -c3 0.2 -epsilon1 0 -epsilon2 0" + kernel;
    assertClose(values(TwinSVR.class, same), values(EpsilonTwinSVR.class, same), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", Schemes.RBF})
  void aCompleteGraphDividesTheCostsByTheRows(String kernel) throws Exception {
    assertClose(
        values(EpsilonTwinSVR.class, "-c1 0.2 -c2 0.4 -c3 0.04 -c4 0.08" + kernel),
        values(EpsilonTwinSVR.class, "-c1 5 -c2 10 -c3 1 -c4 2 -neighbours 24" + kernel),
        1e-5);
  }

  private double[][] values(Class<? extends KernelRegressor> type, String options)
      throws Exception {
    return Numeric.train(type, options, data).decisionValuesForInstances(data);
  }
}
