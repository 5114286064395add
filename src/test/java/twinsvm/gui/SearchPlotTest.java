package twinsvm.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import twinsvm.selection.tuning.Metric;
import twinsvm.selection.tuning.SearchResult;
import twinsvm.selection.tuning.SearchResult.Axis;
import twinsvm.selection.tuning.SearchResult.Candidate;
import twinsvm.testing.Schemes;
import twinsvm.testing.Shapes;
import weka.classifiers.meta.AutoTune;
import weka.core.Instances;

class SearchPlotTest {
  private static final List<String> TWO = List.of("1", "2");
  private static final List<Axis> AXES =
      List.of(new Axis("a", TWO), new Axis("b", TWO), new Axis("c", TWO));

  private static Candidate tried(String values, int rows, double score) {
    return new Candidate("Scheme", List.of(values.split(" ")), rows, score, 0, false);
  }

  private static SearchPlot plot(Metric metric, Candidate... candidates) {
    return new SearchPlot(new SearchResult(metric, AXES, List.of(candidates), 9));
  }

  @Test
  void aTileShowsItsBestSettingAndLighterIsBetter() throws Exception {
    SearchPlot plot =
        plot(
            Metric.RMSE,
            tried("2 1 1", 100, 1.5),
            tried("2 1 2", 100, 2.345),
            tried("1 1 1", 100, 7.25),
            tried("1 2 1", 50, Double.NaN));
    Picture picture = plot.draw("Tuner", "a", "b");
    assertThat(Svg.words(picture.svg()))
        .contains("7.25", "RMSE", "winner", "collapsed or failed", "fewer rows")
        .doesNotContain("2.345");
    Drawn drawn = new Drawn(picture);
    assertThat(drawn.colourAt(1.2, 0.2)).isEqualTo(Palette.scale(1));
    assertThat(drawn.colourAt(1.47, 0)).isEqualTo(Palette.colour(1));
    assertThat(drawn.colourAt(0.2, 0.2)).isEqualTo(Palette.scale(0));
    assertThat(drawn.colourAt(1, 1)).isEqualTo(Color.WHITE);
    assertThatThrownBy(() -> plot.draw("Tuner", "d", "a")).hasMessageContaining("Choose from");
  }

  @Test
  void oneOptionIsARowOfTilesAndNoneIsSaidInWords() throws Exception {
    SearchPlot one = plot(Metric.ACCURACY, tried("1 1 1", 9, 0.5), tried("1 1 2", 9, 0.5));
    assertThat(one.ranked()).containsExactly("c");
    assertThat(Svg.words(one.draw("Tuner", "c", "").svg())).contains("50.0");
    assertThatThrownBy(() -> plot(Metric.ACCURACY)).hasMessageContaining("compared no settings");
  }

  @Test
  void aTunerShowsItsSearchAndItsWinnersPlanes() throws Exception {
    Instances data = Shapes.moons(60, 0, 1);
    AutoTune tuner =
        Schemes.create(AutoTune.class, "-budget 21 -folds 2 -W weka.classifiers.twin.TwinSVM");
    tuner.buildClassifier(data);
    ModelPlots plots = new ModelPlots(tuner, data);
    double best = tuner.searchResult().winner().orElseThrow().score();
    assertThat(Svg.words(plots.draw(PlotRequest.of(View.SEARCH)).svg()))
        .contains(String.format(Locale.ROOT, "%.1f", 100 * best));
    assertThat(Svg.words(plots.draw(PlotRequest.of(View.TWIN)).svg()))
        .contains("AutoTune (TwinSVM)", "plane 2");
  }
}
