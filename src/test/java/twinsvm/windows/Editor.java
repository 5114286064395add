package twinsvm.windows;

import java.awt.Component;
import java.awt.Container;
import java.awt.Window;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.TreePath;
import weka.gui.PropertyPanel;
import weka.gui.PropertySheetPanel;

/** The Choose button of a tab, the box beside it, and the editor that the box opens. */
record Editor(Container line) {

  static Editor in(Component tab) throws Exception {
    return new Editor(Screen.button(tab, "Choose").getParent());
  }

  /** A tree's leaves, by the dotted names of their paths. */
  static Map<String, TreePath> leaves(JTree tree) {
    Map<String, TreePath> leaves = new LinkedHashMap<>();
    DefaultMutableTreeNode root = (DefaultMutableTreeNode) tree.getModel().getRoot();
    for (Object node : Collections.list(root.depthFirstEnumeration())) {
      if (node instanceof DefaultMutableTreeNode leaf && leaf.isLeaf()) {
        String name =
            Arrays.stream(leaf.getPath())
                .map(step -> step.toString().replaceAll("<[^>]*>", ""))
                .collect(Collectors.joining("."));
        leaves.put(name, new TreePath(leaf.getPath()));
      }
    }
    return leaves;
  }

  /** Presses Choose. */
  JTree chooser() throws Exception {
    Screen.click(line, "Choose");
    return Screen.find(Screen.anywhere(JPopupMenu.class), JTree.class, any -> true);
  }

  static void select(JTree tree, String className) throws Exception {
    TreePath path = Screen.read(() -> leaves(tree).get(className));
    if (path == null) {
      throw new AssertionError(className + " is not in its chooser");
    }
    Screen.act(
        () -> {
          tree.setSelectionPath(path);
          tree.scrollPathToVisible(path);
        });
  }

  static void close(JTree tree) throws Exception {
    Screen.act(() -> SwingUtilities.getAncestorOfClass(JPopupMenu.class, tree).setVisible(false));
  }

  void choose(String className) throws Exception {
    JTree tree = chooser();
    select(tree, className);
    close(tree);
  }

  /** Gives a command line through the box's menu. */
  void enter(String configuration) throws Exception {
    Screen.mouse(box(), MouseEvent.BUTTON3);
    Screen.click(Screen.anywhere(JPopupMenu.class), "Enter configuration...");
    JOptionPane prompt = Screen.anywhere(JOptionPane.class);
    Screen.type(Screen.find(prompt, JTextField.class, any -> true), configuration);
    Screen.click(prompt, "OK");
    Screen.until("the prompt to close", () -> !prompt.isShowing());
  }

  /** Clicks the box. */
  Window open() throws Exception {
    Screen.mouse(box(), MouseEvent.BUTTON1);
    return SwingUtilities.getWindowAncestor(Screen.anywhere(PropertySheetPanel.class));
  }

  /** An open editor's labels, each with the component beside it. */
  static Map<JLabel, Component> fields(Window editor) throws Exception {
    PropertySheetPanel sheet = Screen.find(editor, PropertySheetPanel.class, any -> true);
    return Screen.read(
        () -> {
          Map<JLabel, Component> fields = new LinkedHashMap<>();
          JScrollPane scroller = Screen.parts(sheet, JScrollPane.class).findFirst().orElseThrow();
          Component[] parts = ((Container) scroller.getViewport().getView()).getComponents();
          for (int k = 0; k + 1 < parts.length; k++) {
            if (parts[k] instanceof JLabel label) {
              fields.put(label, parts[k + 1]);
            }
          }
          return fields;
        });
  }

  static Component field(Window editor, String name) throws Exception {
    return fields(editor).entrySet().stream()
        .filter(entry -> entry.getKey().getText().equals(name))
        .findFirst()
        .orElseThrow()
        .getValue();
  }

  static void type(Window editor, String name, String text) throws Exception {
    Screen.type(Screen.find(field(editor, name), JTextField.class, any -> true), text);
  }

  private PropertyPanel box() throws Exception {
    return Screen.find(line, PropertyPanel.class, any -> true);
  }
}
