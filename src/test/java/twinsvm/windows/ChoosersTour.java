package twinsvm.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.awt.Window;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.JTree;
import weka.attributeSelection.ASEvaluation;
import weka.classifiers.Classifier;
import weka.classifiers.functions.supportVector.Kernel;
import weka.clusterers.Clusterer;
import weka.core.OptionMetadata;
import weka.core.WekaPackageClassLoaderManager;
import weka.filters.Filter;
import weka.gui.explorer.PreprocessPanel;

/** Every scheme is in its chooser, and its editor explains itself and refuses a bad value. */
final class ChoosersTour extends Tour {
  private final List<String> seen = new ArrayList<>();

  @Override
  void walk() throws Exception {
    Window explorer = explorer("moons.arff");
    opensASpreadsheetExport(explorer);
    visit(explorer, "Preprocess", Filter.class);
    visit(explorer, "Cluster", Clusterer.class);
    visit(explorer, "Select attributes", ASEvaluation.class);
    visit(explorer, "Classify", Classifier.class);

    Editor line = Editor.in(explorer);
    line.choose("weka.classifiers.twin.PinballTwinSVM");
    Window editor = line.open();
    JTree kernels = Editor.in(Editor.field(editor, "kernel")).chooser();
    for (Class<?> kernel : ofType(Kernel.class)) {
      Editor.select(kernels, kernel.getName());
      seen.add(kernel.getName());
    }
    Editor.close(kernels);
    assertThat(seen).containsExactlyInAnyOrderElementsOf(schemes);
    refusesAValueOutOfRange(explorer, line, editor);
  }

  private void opensASpreadsheetExport(Window explorer) throws Exception {
    Path file =
        Files.writeString(folder.resolve("export.csv"), "Plants\nsize;kind\n1,5;a\n2,25;b\n");
    for (String type :
        List.of("Delimited text, format detected (*.csv)", "Arff data files (*.arff)")) {
      Screen.click(explorer, "Open file...");
      JFileChooser chooser = Screen.anywhere(JFileChooser.class);
      Screen.act(
          () ->
              Arrays.stream(chooser.getChoosableFileFilters())
                  .filter(each -> each.getDescription().equals(type))
                  .forEach(chooser::setFileFilter));
      boolean export = type.contains("csv");
      Screen.chooseFile(export ? file : folder.resolve("moons.arff"));
      PreprocessPanel panel = Screen.find(explorer, PreprocessPanel.class, any -> true);
      Screen.until(
          "the table",
          () ->
              export
                  ? panel.getInstances().toString().contains("2.25,b")
                  : panel.getInstances().size() > 2);
    }
  }

  private void visit(Window explorer, String tab, Class<?> kind) throws Exception {
    Screen.tab(explorer, tab);
    Editor line = Editor.in(explorer);
    line.choose(ofType(kind).get(0).getName());
    if (kind == ASEvaluation.class) {
      // Weka offers the search method that goes with it.
      Screen.click(Screen.anywhere(JOptionPane.class), "Yes");
    }
    Window editor = line.open();
    JTree tree = line.chooser();
    for (Class<?> scheme : ofType(kind)) {
      Editor.select(tree, scheme.getName());
      Screen.shows(editor, scheme.getName());
      inspect(editor, scheme);
      seen.add(scheme.getName());
    }
    Editor.close(tree);
    Screen.click(editor, "OK");
  }

  private static void inspect(Window editor, Class<?> scheme) throws Exception {
    List<JLabel> labels = List.copyOf(Editor.fields(editor).keySet());
    List<Method> options =
        Arrays.stream(scheme.getMethods())
            .filter(method -> method.isAnnotationPresent(OptionMetadata.class))
            .sorted(Comparator.comparingInt(method -> about(method).displayOrder()))
            .toList();
    assertThat(labels.stream().map(JLabel::getText))
        .as("the fields of " + scheme)
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[a-z][A-Za-z0-9]*"))
        .containsAll(options.stream().map(method -> about(method).displayName()).toList());
    assertOwnOptionsComeFirst(labels, options);
    assertFitsASmallScreen(editor, scheme);
    assertMoreListsEachFieldOnce(editor, labels);
    for (JLabel label : labels) {
      assertThat(label.getToolTipText())
          .as("the tip of " + label.getText() + " in " + scheme)
          .matches("[A-Z].*\\s.*");
    }
    for (Method option : options) {
      // Weka ends a tip at the first full stop, even within a number.
      assertThat(about(option).description()).as(option.toString()).doesNotMatch("[^.]*\\.\\S.*");
    }
    Optional<OptionMetadata> number =
        options.stream()
            .filter(method -> List.of(double.class, int.class).contains(method.getReturnType()))
            .map(ChoosersTour::about)
            .findFirst();
    if (number.isPresent()) {
      String name = number.get().displayName();
      JTextField field = Screen.find(Editor.field(editor, name), JTextField.class, any -> true);
      String good = Screen.read(field::getText);
      Screen.type(field, "many");
      assertRefusal(editor, "-" + number.get().commandLineParamName(), "many");
      Screen.type(field, good);
      Screen.button(editor, "OK");
    }
  }

  private static void assertOwnOptionsComeFirst(List<JLabel> labels, List<Method> options) {
    Map<String, Integer> order = new HashMap<>();
    options.forEach(method -> order.put(about(method).displayName(), about(method).displayOrder()));
    assertThat(labels.stream().map(label -> order.getOrDefault(label.getText(), Integer.MAX_VALUE)))
        .isSorted();
  }

  /** The rest of 768 pixels is for the title and a task bar. Nothing needs scrolling. */
  private static void assertFitsASmallScreen(Window editor, Class<?> scheme) throws Exception {
    Dimension size = Screen.read(editor::getSize);
    assertThat(size.height).as("the height of " + scheme).isLessThanOrEqualTo(700);
    assertThat(size.width).as("the width of " + scheme).isLessThanOrEqualTo(1024);
    JScrollPane fields = Screen.find(editor, JScrollPane.class, any -> true);
    assertThat(Screen.read(() -> fields.getVerticalScrollBar().isVisible())).isFalse();
    if (scheme.getSimpleName().equals("GeneralizedPinballTwinSVM")) {
      Screen.shot(editor, "editor-long");
    }
  }

  private static void assertMoreListsEachFieldOnce(Window editor, List<JLabel> labels)
      throws Exception {
    Screen.click(editor, "More");
    Window more = Screen.window("Information");
    String help = Screen.shows(more, "OPTIONS");
    Screen.act(more::dispose);
    assertThat(
            help.substring(help.indexOf("OPTIONS"))
                .lines()
                .filter(line -> line.contains(" -- "))
                .map(line -> line.substring(0, line.indexOf(' '))))
        .containsExactlyElementsOf(labels.stream().map(JLabel::getText).toList());
  }

  private static void refusesAValueOutOfRange(Window explorer, Editor line, Window editor)
      throws Exception {
    Editor.type(editor, "c1", "-1");
    assertRefusal(editor, "-c1", "-1");
    Screen.act(editor::pack);
    Screen.shot(editor, "editor");
    // Closing the window is a way round OK, so training refuses too.
    Screen.act(editor::dispose);
    Screen.click(explorer, "Start");
    assertThat(Screen.message()).contains("Option -c1 takes a number > 0");

    assertRefusal(line.open(), "-c1", "-1");
    line.choose("weka.classifiers.trees.J48");
    Screen.click(editor, "OK");

    line.enter("weka.classifiers.twin.TwinSVM -c9 1");
    assertThat(Screen.message()).contains("TwinSVM has no option -c9");
  }

  private static void assertRefusal(Window editor, String flag, String value) throws Exception {
    assertThat(Screen.shows(editor, "but got '" + value)).contains("Option " + flag + " takes");
    JButton ok = Screen.find(editor, JButton.class, button -> "OK".equals(button.getText()));
    assertThat(Screen.read(ok::isEnabled)).isFalse();
  }

  private static OptionMetadata about(Method getter) {
    return getter.getAnnotation(OptionMetadata.class);
  }

  private List<Class<?>> ofType(Class<?> kind) throws Exception {
    List<Class<?>> found = new ArrayList<>();
    for (String name : schemes) {
      found.add(WekaPackageClassLoaderManager.forName(name));
    }
    found.removeIf(scheme -> !kind.isAssignableFrom(scheme));
    return found;
  }
}
