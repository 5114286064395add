package twinsvm.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.Window;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.swing.JFileChooser;
import javax.swing.JTextArea;
import javax.swing.JTextField;

/** Opens the ready experiments, runs one, and analyses it with the rank tests. */
final class ExperimenterTour extends Tour {
  private static final Path EXAMPLES = Path.of("doc/examples");

  @Override
  void walk() throws Exception {
    Screen.click(start, "Experimenter with rank tests");
    Window experimenter = Screen.window("Experimenter with rank tests");
    Screen.resize(experimenter, 1100, 700);
    for (String protocol : List.of("inductive", "transductive")) {
      open(experimenter, EXAMPLES.resolve("few-labels-" + protocol + ".xml"));
      Screen.until(
          "the " + protocol + " experiment",
          () -> Screen.text(experimenter).contains("few-labels-" + protocol));
    }
    open(experimenter, EXAMPLES.resolve("twin-family.xml"));
    JTextField destination =
        Screen.find(
            experimenter, JTextField.class, field -> field.getText().startsWith("twin-family"));
    Screen.shot(experimenter, "experimenter-setup");
    Path results = folder.resolve("results.arff");
    Screen.type(destination, results.toString());

    Screen.tab(experimenter, "Run");
    Screen.click(experimenter, "Start");
    assertThat(Screen.shows(experimenter, "There w")).contains("There were 0 errors");
    Screen.button(experimenter, "Start");
    assertThat(results).isNotEmptyFile();
    analyse(experimenter);
  }

  private void analyse(Window experimenter) throws Exception {
    Screen.tab(experimenter, "Analyse");
    Screen.click(experimenter, "Experiment");
    Screen.shows(experimenter, "Available resultsets");
    Screen.click(experimenter, "Perform test");
    assertThat(Screen.shows(experimenter, "Friedman"))
        .contains("Percent_correct", "Nemenyi", "Wilcoxon", "LargeScalePinballTwinSVM", "SMO");
    JTextArea report = Screen.find(experimenter, JTextArea.class, any -> true);
    Screen.act(() -> report.scrollRectToVisible(new Rectangle()));
    Screen.shot(experimenter, "experimenter");
    Screen.click(experimenter, "Rank diagram");
    Window diagram = Screen.window("Critical-difference diagram");
    assertThat(saved(diagram, "ranks")).contains("LargeScalePinballTwinSVM", "SMO");
    Screen.shot(diagram, "ranks");
  }

  private static void open(Window experimenter, Path file) throws Exception {
    Screen.click(experimenter, "Open...");
    JFileChooser chooser = Screen.anywhere(JFileChooser.class);
    Screen.act(
        () ->
            Arrays.stream(chooser.getChoosableFileFilters())
                .filter(type -> type.getDescription().contains("*.xml"))
                .forEach(chooser::setFileFilter));
    Screen.chooseFile(file);
  }
}
