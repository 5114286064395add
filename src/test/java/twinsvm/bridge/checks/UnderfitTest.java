package twinsvm.bridge.checks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import twinsvm.testing.Data;
import twinsvm.testing.Schemes;
import weka.classifiers.svm.PinballSVM;
import weka.classifiers.twin.LinexTwinSVM;
import weka.core.Instances;

/** The warning about a model that hardly beats the commonest class. */
class UnderfitTest {
  private static final String WARNING = "little better than";

  @Test
  void aLinearModelOnAChessboardIsToldToTakeAKernel() throws Exception {
    Instances data = chessboard();
    assertThat(text(Schemes.train(PinballSVM.class, "", data)))
        .contains(WARNING, "-K .AutoRBFKernel");
    assertThat(text(Schemes.train(PinballSVM.class, Schemes.RBF, data))).doesNotContain(WARNING);
  }

  @Test
  void aCostThatTheUserLoweredIsNamedFirst() throws Exception {
    assertThat(text(Schemes.train(PinballSVM.class, "-C 0.001" + Schemes.RBF, chessboard())))
        .containsPattern(WARNING + ".*Try a higher -C");
  }

  @Test
  void aModelThatTradesAccuracyForARareClassDoesNotWarn() throws Exception {
    assertThat(text(Schemes.train(LinexTwinSVM.class, "", Data.imbalanced(400, 0.03, 1))))
        .doesNotContain(WARNING);
  }

  private static Instances chessboard() {
    Instances data = Data.blobs(600, 4, 2, 1);
    data.forEach(row -> row.setClassValue(row.value(2) * row.value(3) > 0 ? 1 : 0));
    return data;
  }

  private static String text(Object model) {
    return model.toString().replaceAll("\\s+", " ");
  }
}
