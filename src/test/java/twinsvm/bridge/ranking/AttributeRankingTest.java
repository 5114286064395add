package twinsvm.bridge.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.attributeSelection.TwinSVMAttributeEval;
import weka.classifiers.Classifier;
import weka.classifiers.twin.AutoTwinSVM;
import weka.classifiers.twin.LeastSquaresTwinSVM;
import weka.classifiers.twin.TwinSVR;
import weka.core.Instance;
import weka.core.Instances;

/** Rankings on data whose useful and useless attributes are known. */
class AttributeRankingTest {
  /** Neither of the two useful attributes tells anything alone. */
  private final Instances crossed = Data.of(2, rows(200, 6, x -> x[1] * x[4] > 0 ? 0 : 1));

  @ParameterizedTest
  @ValueSource(strings = {".AutoRBFKernel", ".PolyKernel -E 2 -L", ".Puk -S 4"})
  void findsAnInteractionWithAnyKernel(String kernel) throws Exception {
    String before = crossed.toString();
    Classifier model =
        Schemes.train(LeastSquaresTwinSVM.class, "-c3 1 -c4 1 -K \"" + kernel + "\"", crossed);
    assertThat(AttributeRanking.of(model, crossed).attributes().subList(0, 2))
        .extracting(RankedAttribute::index)
        .containsExactlyInAnyOrder(1, 4);
    assertThat(crossed.toString()).isEqualTo(before);
  }

  /** Two standard normal values lie 2 / sqrt(pi) apart on average. */
  @Test
  void aLinearEffectIsMeasuredInTheUnitsOfTheClass() throws Exception {
    Instances data = Numeric.of(rows(1000, 3, x -> 10 * x[2] - 30 * x[0]));
    data.forEach(row -> row.setValue(2, 1000 * row.value(2)));
    Classifier model = Numeric.train(TwinSVR.class, "-K .PolyKernel", data);
    data.forEach(Instance::setClassMissing);
    AttributeRanking ranking = AttributeRanking.ofAll(model, data, 3000, 1);
    assertThat(ranking.attributes()).extracting(RankedAttribute::index).containsExactly(0, 2, 1);
    assertThat(ranking.attributes().get(0).change())
        .isCloseTo(60 / Math.sqrt(Math.PI), within(2.5));
    assertThat(ranking.attributes().get(1).share()).isCloseTo(0.25, within(0.02));
  }

  @Test
  void aQuickRankingOfWideDataMeasuresTheLikelyAttributes() throws Exception {
    Instances data = Data.sparse(Numeric.of(rows(150, 300, x -> x[7] - x[290])));
    AttributeRanking ranking =
        AttributeRanking.of(Numeric.train(TwinSVR.class, "-K .PolyKernel", data), data);
    assertThat(ranking.unmeasured()).isEqualTo(44);
    assertThat(ranking.attributes().subList(0, 2))
        .extracting(RankedAttribute::index)
        .containsExactlyInAnyOrder(7, 290);
  }

  @Test
  void theTunerAndTheEvaluatorGiveTheSameRanking() throws Exception {
    AutoTwinSVM tuner = new AutoTwinSVM();
    tuner.buildClassifier(crossed);
    TwinSVMAttributeEval evaluator = new TwinSVMAttributeEval();
    evaluator.buildEvaluator(crossed);
    AttributeRanking ranking = tuner.attributeRanking().orElseThrow();
    assertThat(ranking.attributes()).isEqualTo(AttributeRanking.of(tuner, crossed).attributes());
    for (RankedAttribute attribute : ranking.attributes()) {
      assertThat(evaluator.evaluateAttribute(attribute.index())).isEqualTo(attribute.share());
      assertThat(attribute.share() > 0.2)
          .isEqualTo(attribute.index() == 1 || attribute.index() == 4);
    }
    assertThatThrownBy(() -> AttributeRanking.of(tuner, new Instances(crossed, 0)))
        .hasMessageContaining("takes some rows");
  }

  private static double[][] rows(int size, int width, ToDoubleFunction<double[]> target) {
    Random random = new Random(1);
    double[][] rows = new double[size][width + 1];
    for (double[] row : rows) {
      Arrays.setAll(row, a -> random.nextGaussian());
      row[width] = target.applyAsDouble(row);
    }
    return rows;
  }
}
