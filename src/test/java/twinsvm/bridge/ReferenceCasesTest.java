package twinsvm.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static twinsvm.testing.Close.assertClose;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.testing.Data;
import twinsvm.testing.Learner;
import twinsvm.testing.ReferenceCase;
import weka.core.Instances;

/** The classifiers against exact answers from independent solvers. */
class ReferenceCasesTest {

  static Stream<ReferenceCase> cases() throws IOException {
    return Stream.concat(
        ReferenceCase.forSchemesOf(KernelClassifier.class),
        ReferenceCase.forSchemesOf(FewLabelsClassifier.class));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void valuesAndPredictionsMatch(ReferenceCase expected) throws Exception {
    StrictClassifier scheme =
        new Learner(expected.type(StrictClassifier.class), expected.options())
            .train("", Data.reference(expected.train()));
    Instances test = Data.reference(expected.test());
    assertClose(expected.values(), Learner.values(scheme, test), expected.tolerance());
    // A stochastic solver's case has values only.
    for (int i = 0; expected.predictions() != null && i < test.size(); i++) {
      assertEquals(expected.predictions()[i], scheme.classifyInstance(test.get(i)), "row " + i);
    }
  }
}
