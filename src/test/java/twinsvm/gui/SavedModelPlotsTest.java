package twinsvm.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import twinsvm.bridge.KernelScheme;
import twinsvm.bridge.Tuner;
import weka.core.Instances;
import weka.core.SerializationHelper;

/** Every scheme can be drawn, from the files that earlier releases saved. */
class SavedModelPlotsTest {

  static List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(Path.of("src/test/resources/models"))) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void isDrawn(Path file) throws Exception {
    Object[] contents = SerializationHelper.readAll(file.toString());
    Object model = contents[0];
    ModelPlots plots = new ModelPlots(model, (Instances) contents[1]);
    String name = model.getClass().getSimpleName();
    if (file.endsWith("precomputed.model") || file.endsWith("string-kernel.model")) {
      assertThat(plots.firstView()).isEqualTo(View.FIT);
      assertThatThrownBy(() -> plots.draw(PlotRequest.of(View.REGIONS)))
          .hasMessageContaining("as an axis");
    } else {
      assertThat(Svg.words(plots.draw(PlotRequest.of(View.REGIONS)).svg())).contains(name);
    }
    assertThat(Svg.words(plots.draw(PlotRequest.of(View.WEIGHTS)).svg()))
        .containsAnyOf(": weights", ": attribute ranking");
    if ((model instanceof Tuner tuner ? tuner.winner() : model) instanceof KernelScheme) {
      if (file.endsWith("larger-class.model")) {
        assertThatThrownBy(() -> plots.draw(PlotRequest.of(View.TWIN)))
            .hasMessageContaining("Both planes have collapsed");
      } else if (file.endsWith("cells.model")) {
        assertThatThrownBy(() -> plots.draw(PlotRequest.of(View.TWIN)))
            .hasMessageContaining("without cells");
      } else {
        assertThat(Svg.words(plots.draw(PlotRequest.of(View.TWIN)).svg())).contains(name);
      }
    }
  }
}
