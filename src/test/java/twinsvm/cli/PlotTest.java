package twinsvm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twinsvm.gui.Svg;
import twinsvm.testing.Schemes;
import twinsvm.testing.Shapes;
import weka.classifiers.twin.TwinSVM;
import weka.core.Instances;
import weka.core.SerializationHelper;

class PlotTest {
  @TempDir Path folder;

  @BeforeEach
  void saveAModel() throws Exception {
    Instances data = Shapes.moons(40, 0, 1);
    TwinSVM model = Schemes.train(TwinSVM.class, "", data);
    SerializationHelper.writeAll(
        file("m.model").toString(), new Object[] {model, new Instances(data, 0)});
    SerializationHelper.write(file("bare.model").toString(), model);
    Files.writeString(file("d.arff"), data.toString());
    Files.writeString(file("d.csv"), "x;y;moon\n0,5;-0,5;lower\n0;1;upper\n1;1;?\n");
  }

  private Path file(String name) {
    return folder.resolve(name);
  }

  private void plot(String line) throws Exception {
    String[] words =
        Arrays.stream(line.split(" "))
            .map(w -> w.contains(".") ? file(w).toString() : w)
            .toArray(String[]::new);
    new Plot().execute(new Arguments(words));
  }

  @Test
  void writesAPngOfTheSizeAskedFor() throws Exception {
    plot("-l m.model -t d.arff -o p.png -width 500 -height 400");
    assertThat(ImageIO.read(file("p.png").toFile()).getWidth()).isEqualTo(1000);
  }

  @ParameterizedTest
  @CsvSource({
    "-l m.model -t d.arff -x 2 -y x, decision regions",
    "-l m.model -t d.arff -view fit, classified correctly",
    "-l bare.model -t d.csv -view twin, unlabelled",
    "-l m.model -view weights -class lower, plane 2 (lower)"
  })
  void writesEachView(String options, String words) throws Exception {
    plot(options + " -o p.svg");
    assertThat(Svg.words(Files.readString(file("p.svg")))).contains(words);
  }

  @ParameterizedTest
  @CsvSource({
    "-t d.arff, Give the saved model with -l",
    "-l m.model, Give the data to show with -t",
    "-l d.arff -t d.arff, cannot be read as a saved model",
    "-l m.model -t d.arff -view pie, Option -view takes",
    "-l m.model -t d.arff -x z, no attribute 'z'",
    "-l m.model -t d.arff -view twin -x 1, Leave out -x",
    "-l m.model -t d.arff -width 5, Option -width takes",
    "-l m.model -view search, searches no options",
    "-l m.model -t d.arff -colour red, no option -colour"
  })
  void aMistakeIsNamedAndKeepsTheOlderPicture(String options, String words) throws Exception {
    Files.writeString(file("p.svg"), "older");
    assertThatThrownBy(() -> plot(options + " -o p.svg")).hasMessageContaining(words);
    assertThat(file("p.svg")).hasContent("older");
  }
}
