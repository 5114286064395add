package twinsvm.bridge.options;

import java.awt.Component;
import java.awt.Container;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import org.jspecify.annotations.Nullable;
import weka.gui.PropertySheetPanel;

/**
 * The parts of Weka's option editor, for which it has no getters.
 *
 * @param scheme what is being edited
 * @param scroller holds the About box and the rows
 */
record EditorSheet(PropertySheetPanel panel, Object scheme, JScrollPane scroller) {

  /** A property's label, and the component that holds its field. */
  record Row(JLabel label, Component field) {}

  /** It is null in a Weka whose editor is built otherwise, which then stays as it is. */
  static @Nullable EditorSheet of(PropertySheetPanel panel) {
    Object scheme = privateField(panel, "m_Target");
    JScrollPane scroller = parts(panel, JScrollPane.class).findFirst().orElse(null);
    return scheme == null || scroller == null ? null : new EditorSheet(panel, scheme, scroller);
  }

  Container content() {
    return (Container) scroller.getViewport().getView();
  }

  /** In the order of the options: the scheme's own, the shared ones, and then Weka's. */
  List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    Component[] parts = content().getComponents();
    for (int k = 0; k + 1 < parts.length; k++) {
      if (parts[k] instanceof JLabel label) {
        rows.add(new Row(label, parts[k + 1]));
      }
    }
    return rows;
  }

  Optional<OptionSpec> option(Row row) {
    return Options.specs(scheme).stream()
        .filter(spec -> spec.about().displayName().equals(row.label.getText()))
        .findFirst();
  }

  /**
   * Rewrites the options' part of the text behind More. Weka lists them in no order, and an
   * inherited one twice.
   */
  void orderHelp() {
    if (privateField(panel, "m_HelpText") instanceof StringBuffer help) {
      String heading = "OPTIONS\n";
      int start = help.indexOf(heading);
      if (start >= 0) {
        help.setLength(start + heading.length());
        rows().forEach(row -> help.append(help(row)).append("\n\n"));
      }
    }
  }

  private String help(Row row) {
    String name = row.label.getText();
    return option(row)
        .map(
            spec ->
                name
                    + " ("
                    + spec.flag()
                    + ") -- "
                    + spec.about().description()
                    + (spec.isNumeric() ? " It takes " + inEditorWords(spec.allowed()) + "." : ""))
        .orElse(name + " -- " + row.label.getToolTipText() + ".");
  }

  /** Java's editor of numbers knows only the long word. */
  static String inEditorWords(String text) {
    return text.replaceAll("\\bor inf\\b", "or Infinity");
  }

  static <T> Stream<T> parts(Component whole, Class<T> type) {
    Component[] inner = whole instanceof Container box ? box.getComponents() : new Component[0];
    return Stream.concat(
        Stream.of(whole).filter(type::isInstance).map(type::cast),
        Arrays.stream(inner).flatMap(part -> parts(part, type)));
  }

  private static @Nullable Object privateField(PropertySheetPanel panel, String name) {
    try {
      Field field = PropertySheetPanel.class.getDeclaredField(name);
      return field.trySetAccessible() ? field.get(panel) : null;
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }
}
