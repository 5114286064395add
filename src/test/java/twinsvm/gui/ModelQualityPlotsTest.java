package twinsvm.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.data.category.CategoryDataset;
import org.junit.jupiter.api.Test;
import twinsvm.bridge.KernelClassifier;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.svm.PinballSVM;
import weka.classifiers.twin.LeastSquaresTwinSVM;
import weka.classifiers.twin.ProjectionTwinSVM;
import weka.classifiers.twin.TwinSVM;
import weka.classifiers.twin.TwinSVR;
import weka.clusterers.SparsePinballTwinClusterer;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/** The pictures that show how good a model is, and what its predictions depend on. */
class ModelQualityPlotsTest {
  private static final Color ROWS = RegressionPlots.dot(1).fill();

  /** Gaussian attributes x0, x1 and so on. A nominal class is the sign of the function. */
  private static Instances table(int width, boolean nominal, ToDoubleFunction<double[]> target) {
    ArrayList<Attribute> columns = new ArrayList<>();
    IntStream.range(0, width).forEach(a -> columns.add(new Attribute("x" + a)));
    columns.add(nominal ? new Attribute("y", List.of("high", "low")) : new Attribute("y"));
    Instances data = new Instances("table", columns, 0);
    data.setClassIndex(width);
    Random random = new Random(1);
    for (int i = 0; i < 150; i++) {
      double[] row =
          IntStream.rangeClosed(0, width).mapToDouble(a -> random.nextGaussian()).toArray();
      double value = target.applyAsDouble(row) + 0.3 * row[width];
      row[width] = nominal ? (value > 0 ? 0 : 1) : value;
      data.add(new DenseInstance(1, row));
    }
    return data;
  }

  private static Picture draw(Object model, Instances data, View view) throws Exception {
    return new ModelPlots(model, data).draw(PlotRequest.of(view));
  }

  private static Evaluation evaluate(Classifier model, Instances data) throws Exception {
    Evaluation result = new Evaluation(data);
    result.evaluateModel(model, data);
    return result;
  }

  @Test
  void theFirstViewIsTheFitUnlessTwoAttributesExplainTheClasses() throws Exception {
    Instances two = table(6, true, x -> x[1] + x[4]);
    Instances all = table(6, true, x -> x[0] + x[1] + x[2] + x[3] + x[4] + x[5]);
    Instances numeric = table(1, false, x -> x[0]);
    assertThat(new ModelPlots(Schemes.train(PinballSVM.class, "", two), two).firstView())
        .isEqualTo(View.REGIONS);
    TwinSVM model = Schemes.train(TwinSVM.class, "", all);
    assertThat(new ModelPlots(model, all).firstView()).isEqualTo(View.FIT);
    assertThat(new ModelPlots(Numeric.train(TwinSVR.class, "", numeric), numeric).firstView())
        .isEqualTo(View.FIT);
    all.forEach(row -> row.setClassMissing());
    assertThat(new ModelPlots(model, all).firstView()).isEqualTo(View.REGIONS);
    assertThatThrownBy(() -> draw(model, all, View.FIT)).hasMessageContaining("no row has both");
  }

  @Test
  void aRegressorsFitHasEveryRowAndWekasFigures() throws Exception {
    Instances data = table(3, false, x -> x[0] - x[2]);
    TwinSVR model = Numeric.train(TwinSVR.class, "", data);
    Picture picture = draw(model, data, View.FIT);
    List<Point2D> dots = new Drawn(picture).dots(ROWS);
    for (int i = 0; i < data.size(); i++) {
      assertThat(dots.get(i))
          .isEqualTo(
              new Point2D.Double(data.get(i).classValue(), model.classifyInstance(data.get(i))));
    }
    Evaluation result = evaluate(model, data);
    assertThat(Svg.words(picture.svg()))
        .contains(
            String.format(Locale.ROOT, "%.3f", result.correlationCoefficient()),
            Style.number(result.rootMeanSquaredError()));
  }

  @Test
  void theHistogramsCountEachClassesErrors() throws Exception {
    Instances data = table(4, true, x -> 0.3 * x[0] + 0.2);
    for (Class<? extends KernelClassifier> type :
        List.of(LeastSquaresTwinSVM.class, PinballSVM.class)) {
      KernelClassifier model = Schemes.train(type, "", data);
      double[][] counts = evaluate(model, data).confusionMatrix();
      for (View view : List.of(View.FIT, View.TWIN)) {
        String words = Svg.words(draw(model, data, view).svg());
        for (int c = 0; c < 2; c++) {
          assertThat(words)
              .contains(
                  (int) counts[c][1 - c] + " of " + (int) (counts[c][0] + counts[c][1]) + " wrong");
        }
      }
    }
  }

  @Test
  void theConfusionMatrixIsWekas() throws Exception {
    Instances data = Data.blobs(60, 2, 4, 1);
    IntStream.range(0, 7).forEach(i -> data.get(i).setClassValue(2));
    TwinSVM model = Schemes.train(TwinSVM.class, "", data);
    double[][] shown = new double[4][4];
    for (Object drawn : new Drawn(draw(model, data, View.FIT)).plot.getAnnotations()) {
      XYTextAnnotation count = (XYTextAnnotation) drawn;
      shown[(int) count.getY()][(int) count.getX()] = Integer.parseInt(count.getText());
    }
    assertThat(shown).isDeepEqualTo(evaluate(model, data).confusionMatrix());
  }

  /** The effect of x0 is flat at the median of x1, and rises on average. */
  @Test
  void anEffectIsTheMeanPredictionOverTheRows() throws Exception {
    Instances data = table(2, false, x -> x[0] * x[1] * x[1]);
    TwinSVR model = Numeric.train(TwinSVR.class, Schemes.RBF, data);
    PlotRequest request = new PlotRequest(View.REGIONS, "x0", "", List.of());
    List<Point2D> dots = new Drawn(new ModelPlots(model, data).draw(request)).dots(ROWS);
    for (int i = 0; i < data.size(); i += 15) {
      double x0 = data.get(i).value(0);
      Instances moved = new Instances(data);
      moved.forEach(row -> row.setValue(0, x0));
      double mean = 0;
      for (double[] prediction : model.distributionsForInstances(moved)) {
        mean += prediction[0] / data.size();
      }
      double error = data.get(i).classValue() - model.classifyInstance(data.get(i));
      assertThat(dots.get(i).getY()).isCloseTo(mean + error, within(0.005));
    }
  }

  @Test
  void aKernelModelShowsItsRankingAndOpensItsEffectOnTheFirst() throws Exception {
    Instances data = table(4, false, x -> x[2] * x[2] + 0.4 * x[0]);
    TwinSVR model = Numeric.train(TwinSVR.class, Schemes.RBF, data);
    CategoryDataset bars = bars(draw(model, data, View.WEIGHTS));
    assertThat(bars.getColumnKey(0)).hasToString("x2");
    assertThat(IntStream.range(0, 4).mapToDouble(k -> bars.getValue(0, k).doubleValue()).sum())
        .isCloseTo(100, within(1e-9));
    assertThat(Svg.words(draw(model, data, View.REGIONS).svg())).contains("effect of x2");
  }

  @Test
  void aClustererHasARankingAndNoFit() throws Exception {
    Instances data = Data.blobs(40, 2, 2, 1);
    data.setClassIndex(-1);
    data.deleteAttributeAt(2);
    SparsePinballTwinClusterer model =
        Schemes.create(SparsePinballTwinClusterer.class, Schemes.RBF);
    model.buildClusterer(data);
    assertThat(Svg.words(draw(model, data, View.WEIGHTS).svg())).contains("attribute ranking");
    assertThatThrownBy(() -> draw(model, data, View.FIT))
        .hasMessageContaining("a clusterer has none");
  }

  /** A projection twin's planes face the other way. */
  @Test
  void theCaptionSaysWhichClassASignFavours() throws Exception {
    Instances data = table(2, true, x -> x[0]);
    Picture twin = draw(Schemes.train(TwinSVM.class, "", data), data, View.WEIGHTS);
    assertThat(Svg.words(twin.svg()))
        .contains("positive weight favours high, and a negative one low");
    assertThat(bars(twin).getValue(1, 0).doubleValue()).isPositive();
    Picture opposed = draw(Schemes.train(ProjectionTwinSVM.class, "", data), data, View.WEIGHTS);
    assertThat(Svg.words(opposed.svg()))
        .contains("positive weight favours low, and a negative one high");
    assertThat(bars(opposed).getValue(0, 0).doubleValue()).isNegative();
  }

  private static CategoryDataset bars(Picture picture) {
    return ((JFreeChart) picture.drawing()).getCategoryPlot().getDataset();
  }
}
