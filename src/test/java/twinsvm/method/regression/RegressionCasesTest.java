package twinsvm.method.regression;

import static twinsvm.testing.Close.assertClose;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.bridge.KernelRegressor;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.ReferenceCase;
import weka.core.Instances;

/** The regressors against exact answers from independent solvers. */
class RegressionCasesTest {

  static Stream<ReferenceCase> cases() throws IOException {
    return ReferenceCase.forSchemesOf(KernelRegressor.class);
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("cases")
  void valuesAndPredictionsMatch(ReferenceCase expected) throws Exception {
    KernelRegressor scheme =
        Numeric.train(
            expected.type(KernelRegressor.class),
            expected.options(),
            Data.reference(expected.train()));
    Instances test = Data.reference(expected.test());
    assertClose(expected.values(), scheme.decisionValuesForInstances(test), expected.tolerance());
    assertClose(expected.predictions(), Numeric.predictions(scheme, test), expected.tolerance());
  }
}
