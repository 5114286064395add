package twinsvm.gui;

import java.awt.BorderLayout;
import java.awt.Component;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** A labelled drop-down list that reports only what the user picks. */
final class Picker<T> {
  private final JComboBox<String> box = new JComboBox<>();
  private final JLabel label;
  private final Function<T, String> words;
  private List<T> items = List.of();

  Picker(String name, Function<T, String> words, Consumer<T> picked) {
    this.words = words;
    label = new JLabel(name);
    label.setLabelFor(box);
    DefaultListCellRenderer plain = new DefaultListCellRenderer();
    // Swing would obey a name that starts with <html>.
    plain.putClientProperty("html.disable", true);
    box.setRenderer(plain);
    box.setPrototypeDisplayValue("an attribute");
    box.setMaximumRowCount(20);
    box.addActionListener(event -> picked.accept(items.get(box.getSelectedIndex())));
    lock();
  }

  Component component() {
    JPanel panel = new JPanel(new BorderLayout(6, 0));
    panel.setBorder(BorderFactory.createEmptyBorder(2, 4, 2, 0));
    panel.add(label, BorderLayout.WEST);
    panel.add(box);
    return panel;
  }

  void offer(List<T> offered, T selected) {
    items = offered;
    String[] texts = offered.stream().map(words).map(Style::text).toArray(String[]::new);
    DefaultComboBoxModel<String> model = new DefaultComboBoxModel<>(texts);
    model.setSelectedItem(offered.contains(selected) ? texts[offered.indexOf(selected)] : null);
    box.setModel(model);
    enable(offered.size() > 1);
  }

  boolean offers(T item) {
    return items.contains(item);
  }

  void lock() {
    enable(false);
  }

  private void enable(boolean enabled) {
    box.setEnabled(enabled);
    label.setEnabled(enabled);
  }
}
