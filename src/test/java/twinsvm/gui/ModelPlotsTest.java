package twinsvm.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.data.category.CategoryDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.bridge.KernelClassifier;
import twinsvm.testing.Data;
import twinsvm.testing.Numeric;
import twinsvm.testing.Schemes;
import twinsvm.testing.Shapes;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.functions.SMO;
import weka.classifiers.meta.FilteredClassifier;
import weka.classifiers.meta.HideLabels;
import weka.classifiers.mi.RepresentativeMultiInstanceSVM;
import weka.classifiers.svm.PinballSVM;
import weka.classifiers.twin.TwinParametricSVM;
import weka.classifiers.twin.TwinSVM;
import weka.classifiers.twin.TwinSVR;
import weka.clusterers.SparsePinballTwinClusterer;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.unsupervised.attribute.Remove;

/** The pictures tell the truth about the model. */
class ModelPlotsTest {
  private static final Instances MOONS = Shapes.moons(120, 0.1, 1);

  private static Picture draw(Object model, Instances data, View view, String... classes)
      throws Exception {
    return new ModelPlots(model, data).draw(new PlotRequest(view, "", "", List.of(classes)));
  }

  private static Picture regions(Object model, Instances data, String x, String y)
      throws Exception {
    return new ModelPlots(model, data).draw(new PlotRequest(View.REGIONS, x, y, List.of()));
  }

  private static String words(Picture picture) throws Exception {
    return Svg.words(picture.svg());
  }

  private static int errors(Classifier model, Instances data) throws Exception {
    Evaluation result = new Evaluation(data);
    result.evaluateModel(model, data);
    return (int) result.incorrect();
  }

  @Test
  void eachRegionHasTheColourOfTheClassPredictedThere() throws Exception {
    Instances data = Data.blobs(45, 3, 3, 1);
    TwinSVM model = Schemes.train(TwinSVM.class, Schemes.RBF, data);
    Picture picture = regions(model, data, "3", "1");
    Drawn drawn = new Drawn(picture);
    List<Color> tints =
        List.of(0, 1, 2).stream().map(c -> Palette.tint(Palette.colour(c))).toList();
    Random random = new Random(1);
    int[] seen = new int[3];
    for (int k = 0; k < 400; k++) {
      Instance row = (Instance) data.get(0).copy();
      row.setValue(
          2,
          drawn.plot.getDomainAxis().getLowerBound()
              + random.nextDouble() * drawn.plot.getDomainAxis().getRange().getLength());
      row.setValue(
          0,
          drawn.plot.getRangeAxis().getLowerBound()
              + random.nextDouble() * drawn.plot.getRangeAxis().getRange().getLength());
      row.setValue(1, data.kthSmallestValue(1, 23));
      int shown = tints.indexOf(drawn.colourAt(row.value(2), row.value(0)));
      if (shown >= 0) {
        assertThat(shown).isEqualTo((int) model.classifyInstance(row));
        seen[shown]++;
      }
    }
    assertThat(Utils.sum(seen)).isGreaterThan(300);
    assertThat(seen).doesNotContain(0);
    assertThat(words(picture))
        .contains("Held at their typical values: " + data.attribute(1).name());
  }

  @Test
  void unlabelledRowsAreGreyAndErrorsAreRinged() throws Exception {
    TwinSVM model = Schemes.train(TwinSVM.class, "", MOONS);
    Picture picture = regions(model, MOONS, "x", "y");
    Drawn drawn = new Drawn(picture);
    assertThat(drawn.dots(Palette.GREY)).hasSize(MOONS.attributeStats(2).missingCount).isNotEmpty();
    assertThat(drawn.dots(Palette.INK)).hasSize(errors(model, MOONS)).isNotEmpty();
    assertThat(words(picture))
        .contains("plane 1 (upper)", "plane 2 (lower)")
        .doesNotContain("Held");
  }

  @Test
  void aPlaneIsDrawnWhereItsValueIsZero() throws Exception {
    TwinSVM model = Schemes.train(TwinSVM.class, "", MOONS);
    Drawn drawn = new Drawn(regions(model, MOONS, "x", "y"));
    for (int plane = 0; plane < 2; plane++) {
      int inked = 0;
      for (double x = -0.5; x < 1.5; x += 0.02) {
        double at0 = model.decisionValues(new DenseInstance(1, new double[] {x, 0, 0}))[plane];
        double at1 = model.decisionValues(new DenseInstance(1, new double[] {x, 1, 0}))[plane];
        inked += drawn.colourAt(x, at0 / (at0 - at1)).equals(Palette.colour(plane)) ? 1 : 0;
      }
      assertThat(inked).as("points of 100 on a dashed line").isGreaterThan(25);
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {TwinSVM.class, TwinParametricSVM.class})
  void theTwinViewPutsJustTheErrorsOnTheWrongSide(Class<? extends KernelClassifier> type)
      throws Exception {
    Instances data = Data.blobs(60, 3, 2, 1);
    // Classes of unlike shape, whose planes are not parallel.
    data.forEach(row -> row.setValue(0, row.value(0) * (1 + 3 * row.classValue())));
    KernelClassifier model = Schemes.train(type, "", data);
    Drawn drawn = new Drawn(draw(model, data, View.TWIN));
    List<Point2D> ringed = drawn.dots(Palette.INK);
    assertThat(ringed).hasSize(errors(model, data)).isNotEmpty();
    for (int label = 0; label < 2; label++) {
      assertThat(drawn.dots(Palette.colour(label)))
          .hasSize(data.attributeStats(3).nominalCounts[label]);
      for (Point2D dot : drawn.dots(Palette.colour(label))) {
        double score = dot.getY() + (type == TwinSVM.class ? -1 : 1) * dot.getX();
        assertThat((score >= 0) != (label == 0)).isEqualTo(ringed.contains(dot));
      }
    }
  }

  @Test
  void anUprightLineIsDrawn() throws Exception {
    Drawn drawn = new Drawn(draw(Schemes.train(PinballSVM.class, "", MOONS), MOONS, View.TWIN));
    assertThat(DoubleStream.of(-0.003, 0, 0.003))
        .anyMatch(x -> drawn.colourAt(x, 1.45).getGreen() < 150);
  }

  @Test
  void theBarsAreTheSlopesOfThePlanes() throws Exception {
    TwinSVM model = Schemes.train(TwinSVM.class, "-N 2", MOONS);
    CategoryDataset bars =
        ((JFreeChart) draw(model, MOONS, View.WEIGHTS).drawing()).getCategoryPlot().getDataset();
    assertThat(bars.getColumnCount()).isEqualTo(2);
    double[] origin = model.decisionValues(new DenseInstance(1, new double[3]));
    for (int bar = 0; bar < 2; bar++) {
      double[] step = new double[3];
      step[MOONS.attribute(bars.getColumnKey(bar).toString()).index()] = 1;
      double[] moved = model.decisionValues(new DenseInstance(1, step));
      for (int p = 0; p < 2; p++) {
        assertThat(bars.getValue(p, bar).doubleValue())
            .isCloseTo(moved[p] - origin[p], within(1e-9));
      }
    }
  }

  @Test
  void regressionShowsItsTwoBounds() throws Exception {
    Instances data = Numeric.chained(40, 1, 1);
    TwinSVR model = Numeric.train(TwinSVR.class, "", data);
    assertThat(words(draw(model, data, View.REGIONS))).contains("lower bound f1", "upper bound f2");
    assertThat(words(regions(model, data, "1", "2"))).contains("The background is the prediction");
    Drawn drawn = new Drawn(draw(model, data, View.TWIN));
    for (int i = 0; i < data.size(); i++) {
      for (int p = 0; p < 2; p++) {
        assertThat(drawn.dots(Palette.colour(p)).get(i))
            .isEqualTo(
                new Point2D.Double(
                    model.classifyInstance(data.get(i)), model.decisionValues(data.get(i))[p]));
      }
    }
  }

  @Test
  void theClassesChooseThePlanes() throws Exception {
    Instances data = Data.blobs(45, 3, 3, 1);
    List<String> names = List.of(data.classAttribute().value(0), data.classAttribute().value(2));
    TwinSVM pairs = Schemes.train(TwinSVM.class, "", data);
    Picture picture = draw(pairs, data, View.TWIN, names.get(1), names.get(0));
    assertThat(words(picture)).contains(names.get(0) + " against " + names.get(1));
    assertThat(new Drawn(picture).dots(Palette.colour(1))).isEmpty();
    TwinSVM rest = Schemes.train(TwinSVM.class, "-multiclass one-vs-rest", data);
    assertThat(words(draw(rest, data, View.TWIN, names.get(1))))
        .contains(names.get(1) + " against the rest");
    assertThatThrownBy(() -> draw(pairs, data, View.TWIN, "zebra"))
        .hasMessageContaining("no planes for zebra");
  }

  @Test
  void awkwardNamesComeOutAsText() throws Exception {
    Instances data = Shapes.moons(40, 0, 1);
    data.renameAttribute(0, "<html>a & \"b\" 'c'");
    data.renameAttribute(1, "длина 花 </text>");
    data.renameAttributeValue(2, 0, "<=50K & more");
    TwinSVM model = Schemes.train(TwinSVM.class, "", data);
    for (View view : List.of(View.REGIONS, View.WEIGHTS)) {
      assertThat(words(draw(model, data, view)))
          .contains("<html>a & \"b\" 'c'", "длина 花 </text>", "(<=50K & more)");
    }
  }

  @Test
  void anyTwoAttributesCanBeTheAxes() throws Exception {
    Instances data = Data.mixed(40, 1);
    TwinSVM model = Schemes.train(TwinSVM.class, "", data);
    for (int x = 0; x < data.classIndex(); x++) {
      for (int y = 0; y < x; y++) {
        assertThat(words(regions(model, Data.sparse(data), "" + (x + 1), data.attribute(y).name())))
            .contains(data.attribute(x).name(), data.attribute(y).name());
      }
    }
    assertThatThrownBy(() -> regions(model, data, "1", "1")).hasMessageContaining("two different");
    assertThatThrownBy(() -> regions(model, data, "99", ""))
        .hasMessageContaining("no attribute '99'");
    assertThatThrownBy(() -> regions(model, data, data.classAttribute().name(), ""))
        .hasMessageContaining("cannot be this axis");
  }

  @Test
  void oneAttributeOrAConstantOneIsEnough() throws Exception {
    Instances one = Data.blobs(20, 1, 2, 1);
    assertThat(words(draw(Schemes.train(TwinSVM.class, "", one), one, View.REGIONS)))
        .contains("decision boundary");
    Instances flat = new Instances(MOONS);
    flat.forEach(row -> row.setValue(0, 7));
    assertThat(words(draw(Schemes.train(TwinSVM.class, "", flat), flat, View.REGIONS)))
        .contains("decision boundary");
  }

  @Test
  void aSampleOfLargeDataKeepsItsFewLabelsAndSaysSo() throws Exception {
    Instances data = Shapes.moons(20_000, 0.998, 1);
    Picture picture = draw(Schemes.train(TwinSVM.class, "", data), data, View.TWIN);
    Drawn drawn = new Drawn(picture);
    assertThat(drawn.dots(Palette.GREY)).hasSizeBetween(1900, 2000);
    assertThat(drawn.dots(Palette.colour(0))).hasSize(data.attributeStats(2).nominalCounts[0]);
    assertThat(words(picture)).contains("A sample of 2,000 of the 20,000 rows");
  }

  @Test
  void planesAreSeenThroughAFilter() throws Exception {
    Instances data = Data.blobs(60, 3, 2, 1);
    FilteredClassifier model = new FilteredClassifier();
    model.setFilter(Schemes.create(Remove.class, "-R 1"));
    model.setClassifier(new TwinSVM());
    model.buildClassifier(data);
    assertThat(new Drawn(draw(model, data, View.TWIN)).dots(Palette.INK))
        .hasSize(errors(model, data));
    assertThat(words(draw(model, data, View.REGIONS)))
        .contains("FilteredClassifier (TwinSVM)", "plane 2");
    assertThat(words(draw(model, data, View.WEIGHTS)))
        .contains(data.attribute(1).name())
        .doesNotContain(data.attribute(0).name());
  }

  @Test
  void planesAreSeenThroughHiddenLabels() throws Exception {
    HideLabels model = new HideLabels();
    model.setClassifier(new TwinSVM());
    model.buildClassifier(MOONS);
    assertThat(words(draw(model, MOONS, View.TWIN)))
        .contains("Labels hidden in training", "(" + errors(model, MOONS) + " of ");
  }

  @Test
  void aBagIsTheRowThatDecidesIt() throws Exception {
    Instances bags = Data.reference("data/bags-train.arff");
    bags.get(0).setClassValue(1 - bags.get(0).classValue());
    RepresentativeMultiInstanceSVM model = new RepresentativeMultiInstanceSVM();
    model.buildClassifier(bags);
    assertThat(words(draw(model, bags, View.REGIONS)))
        .contains("(" + errors(model, bags) + " of " + bags.size() + ")", "Each bag");
    assertThat(words(draw(model, bags, View.FIT)))
        .contains(bags.size() - errors(model, bags) + " of these " + bags.size(), "Each bag");
  }

  @Test
  void clustersAreDrawnAsClasses() throws Exception {
    Instances data = new Instances(MOONS);
    data.setClassIndex(-1);
    data.deleteAttributeAt(2);
    SparsePinballTwinClusterer model = new SparsePinballTwinClusterer();
    model.buildClusterer(data);
    assertThat(words(draw(model, data, View.REGIONS)))
        .contains("plane 2 (cluster 1)")
        .doesNotContain("misclassified");
    assertThat(new Drawn(draw(model, data, View.TWIN)).dots(Palette.colour(0)))
        .isNotEmpty()
        .allMatch(dot -> dot.getX() <= dot.getY());
  }

  @Test
  void whatAModelLacksIsSaidInWords() throws Exception {
    SMO smo = new SMO();
    smo.buildClassifier(MOONS);
    assertThat(words(draw(smo, MOONS, View.REGIONS))).contains("SMO: decision regions");
    assertThatThrownBy(() -> draw(smo, MOONS, View.TWIN)).hasMessageContaining("SMO has no planes");
    TwinSVM curved = Schemes.train(TwinSVM.class, Schemes.RBF, MOONS);
    assertThatThrownBy(() -> draw(curved, new Instances(MOONS, 0), View.WEIGHTS))
        .hasMessageContaining("Give it some data");
    assertThatThrownBy(() -> draw(curved, MOONS, View.SEARCH))
        .hasMessageContaining("searches no options");
    assertThatThrownBy(() -> draw(curved, new Instances(MOONS, 0), View.TWIN))
        .hasMessageContaining("has none");
    assertThatThrownBy(() -> draw(new TwinSVM(), MOONS, View.TWIN))
        .hasMessageContaining("no model yet");
    assertThatThrownBy(() -> draw("text", MOONS, View.TWIN))
        .hasMessageContaining("cannot be drawn");
  }
}
