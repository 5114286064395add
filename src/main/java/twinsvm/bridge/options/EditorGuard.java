package twinsvm.bridge.options;

import java.awt.BorderLayout;
import java.awt.Color;
import java.beans.PropertyChangeListener;
import java.beans.PropertyEditorManager;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import weka.gui.PropertySheetPanel;

/**
 * Makes Weka's editor refuse a bad value: it says why under the fields, and holds back OK. Setters
 * cannot do that, since the editor calls them on every keystroke, as for the 0 of 0.5.
 */
final class EditorGuard {
  private final Object scheme;
  private final PropertySheetPanel sheet;
  private final List<JButton> okButtons;
  private final Map<OptionSpec, JTextField> numbers = new LinkedHashMap<>();
  private final JTextArea message = new JTextArea(2, 20);
  private final PropertyChangeListener listener = event -> reviewSoon();
  private boolean ended;

  EditorGuard(EditorSheet editor) {
    scheme = editor.scheme();
    sheet = editor.panel();
    okButtons =
        EditorSheet.parts(sheet.getRootPane(), JButton.class)
            .filter(button -> "OK".equals(button.getText()))
            .toList();
    for (EditorSheet.Row row : editor.rows()) {
      OptionSpec spec = editor.option(row).orElse(null);
      if (spec != null && spec.isNumeric()) {
        EditorSheet.parts(row.field(), JTextField.class).forEach(field -> numbers.put(spec, field));
      }
    }
    // Text that is no number changes no property, so the sheet reports nothing.
    numbers.values().forEach(field -> field.addCaretListener(event -> reviewSoon()));
    sheet.addPropertyChangeListener(listener);
    message.setEditable(false);
    message.setFocusable(false);
    message.setLineWrap(true);
    message.setWrapStyleWord(true);
    message.setFont(sheet.getFont());
    message.setForeground(new Color(0x7A2E00));
    message.setBackground(new Color(0xFBE9DC));
    message.setBorder(BorderFactory.createEmptyBorder(6, 10, 6, 10));
    message.setVisible(false);
    reviewSoon();
  }

  /** Leaves the editor as it was, since Weka uses it for the next scheme too. */
  void end() {
    ended = true;
    sheet.removePropertyChangeListener(listener);
    okButtons.forEach(button -> button.setEnabled(true));
    SwingUtilities.invokeLater(() -> sheet.remove(message));
  }

  private void reviewSoon() {
    SwingUtilities.invokeLater(this::review);
  }

  private void review() {
    if (ended) {
      return;
    }
    String fault = fault();
    okButtons.forEach(button -> button.setEnabled(fault.isEmpty()));
    message.setText(fault);
    message.setVisible(!fault.isEmpty());
    if (message.getParent() == null) {
      sheet.add(message, BorderLayout.SOUTH);
    }
    sheet.revalidate();
  }

  private String fault() {
    try {
      numbers.forEach((spec, field) -> requireNumber(spec, field.getText()));
      Options.check(scheme);
      return "";
    } catch (IllegalArgumentException e) {
      return EditorSheet.inEditorWords(String.valueOf(e.getMessage()));
    }
  }

  /** Reads the text as the editor does, which keeps the last number in silence if that fails. */
  private static void requireNumber(OptionSpec spec, String text) {
    try {
      PropertyEditorManager.findEditor(spec.type()).setAsText(text);
    } catch (IllegalArgumentException e) {
      throw spec.refusal(text);
    }
  }
}
