package twinsvm.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import twinsvm.gui.ModelPlots;
import twinsvm.gui.Picture;
import twinsvm.gui.PlotRequest;
import twinsvm.gui.View;
import weka.core.CapabilitiesHandler;
import weka.core.Instances;

/** The launcher's command that draws a saved model. */
public final class Plot extends Command {
  private static final int LEAST_SIZE = 300;
  private static final int MOST_SIZE = 4000;

  @Override
  protected String help() {
    return """
    Usage: ./weka plot -l saved.model -t data.arff -o picture.png [options]

    -l <file>
    \tA model, as -d or the Explorer saves it.
    -t <file>
    \tThe rows to show. Linear weights and the search need none.
    -o <file>
    \tThe picture, ending in .png or .svg. An older file of that name is replaced.
    -view <fit|regions|twin|weights|search>
    \tfit      predicted against actual values, probabilities by class, or a confusion matrix
    \tregions  the prediction over two attributes; for regression, an attribute's effect
    \ttwin     each row's distance to plane 1 against its distance to plane 2
    \tweights  a linear model's weights, or any other model's attribute ranking
    \tsearch   a tuner's scores over the options that it searched
    \t(default: the regions if two attributes explain the predicted classes, else the fit)
    -x <attribute>, -y <attribute>
    \tThe axes, by name or by number from 1; for the search, options such as c3=c4.
    \t(default: those that explain most; for regression -y is the class)
    -class <label>
    \tWith more than two classes, whose planes to draw. Give it once or twice.
    \t(default: the two classes that are most often confused)
    -width <points>, -height <points>
    \tThe size. A PNG has two pixels to a point. (default: about 860 by 620)
    """
        + DataFiles.HELP;
  }

  @Override
  protected void execute(Arguments arguments) throws Exception {
    DataFiles files = DataFiles.from(arguments);
    Path modelFile = Path.of(arguments.required("-l", "the saved model"));
    Path output = Path.of(arguments.required("-o", "the picture's file"));
    View view = view(arguments.value("-view", ""));
    String rows =
        view == null || view.needsRows()
            ? arguments.required("-t", "the data to show")
            : arguments.value("-t", "");
    String across = arguments.value("-x", "");
    String up = arguments.value("-y", "");
    List<String> classes = arguments.values("-class");
    int width = size(arguments, "-width");
    int height = size(arguments, "-height");
    arguments.done();
    Picture.requireFormat(output);
    boolean axesGiven = !(across + up).isEmpty();
    if (axesGiven && view != null && !view.hasAxes()) {
      throw new IllegalArgumentException("This view has axes of its own. Leave out -x and -y.");
    }
    SavedModel saved = SavedModel.read(modelFile);
    ModelPlots plots = new ModelPlots(saved.model(), data(saved, rows, files));
    View shown = view != null ? view : axesGiven ? View.REGIONS : plots.firstView();
    if (view == null && shown == View.FIT && !classes.isEmpty()) {
      shown = View.TWIN;
    }
    Picture picture = plots.draw(new PlotRequest(shown, across, up, classes));
    picture
        .sized(width > 0 ? width : picture.width(), height > 0 ? height : picture.height())
        .save(output);
    System.out.println("Wrote " + output);
  }

  private static Instances data(SavedModel saved, String rows, DataFiles files) throws Exception {
    Instances header = ModelPlots.headerOf(saved.model(), saved.header());
    if (header != null) {
      return rows.isEmpty() ? new Instances(header, 0) : files.readLike(Path.of(rows), header);
    }
    if (rows.isEmpty()) {
      throw new IllegalArgumentException(
          "The model was saved without its attributes. Give its training data with -t.");
    }
    return files.read(
        Path.of(rows),
        "last",
        saved.model() instanceof CapabilitiesHandler scheme
            ? List.of(scheme.getCapabilities())
            : List.of());
  }

  private static @Nullable View view(String name) {
    return name.isEmpty()
        ? null
        : Arrays.stream(View.values())
            .filter(view -> view.name().toLowerCase(Locale.ROOT).equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "Option -view takes fit, regions, twin, weights or search, but got '"
                            + name
                            + "'."));
  }

  /** It is 0 if it is not given. */
  private static int size(Arguments arguments, String flag) {
    String text = arguments.value(flag, "");
    int size = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
    if (!text.isEmpty() && (size < LEAST_SIZE || size > MOST_SIZE)) {
      throw new IllegalArgumentException(
          "Option "
              + flag
              + " takes a whole number from "
              + LEAST_SIZE
              + " to "
              + MOST_SIZE
              + ", but got '"
              + text
              + "'.");
    }
    return size;
  }
}
