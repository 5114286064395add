package twinsvm.bridge.options;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.GraphicsConfiguration;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.List;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/**
 * Keeps an option editor's buttons on the screen. A long list of options gets two columns, and
 * scrolls if that is still too high.
 */
final class EditorLayout {
  /** The height of a small laptop's screen. */
  private static final int SMALL_SCREEN = 768;

  /** The height of the window's title, the class name, a message and the buttons. */
  private static final int FRAME = 160;

  private static final int TASK_BAR = 48;
  private static final int SCROLL_BAR = 20;
  private static final int FIELD_WIDTH = 210;

  private EditorLayout() {}

  /** Call it before the window is packed. A second call changes nothing. */
  static void arrange(EditorSheet sheet) {
    Container content = sheet.content();
    limitAboutText(sheet);
    if (content.getPreferredSize().height > SMALL_SCREEN - TASK_BAR - FRAME
        && content.getLayout() instanceof GridBagLayout grid) {
      splitInTwo(sheet, grid);
      limitAboutText(sheet);
    }
    Window window = SwingUtilities.getWindowAncestor(content);
    int room = (window == null ? SMALL_SCREEN : usableScreen(window).height) - FRAME;
    Dimension wanted = content.getPreferredSize();
    sheet
        .scroller()
        .setPreferredSize(
            new Dimension(wanted.width + SCROLL_BAR, Math.min(wanted.height + SCROLL_BAR, room)));
    sheet.scroller().getVerticalScrollBar().setUnitIncrement(SCROLL_BAR);
    sheet.scroller().invalidate();
    if (window != null) {
      SwingUtilities.invokeLater(() -> moveOntoScreen(window));
    }
  }

  /** Wrapped text asks for its last width, so the window would widen with each scheme chosen. */
  private static void limitAboutText(EditorSheet sheet) {
    boolean split =
        sheet.content().getLayout() instanceof GridBagLayout grid && grid.columnWidths != null;
    for (JTextArea about : EditorSheet.parts(sheet.content(), JTextArea.class).toList()) {
      about.setSize((split ? 3 : 2) * FIELD_WIDTH, SMALL_SCREEN);
      about.invalidate();
    }
  }

  private static void splitInTwo(EditorSheet sheet, GridBagLayout grid) {
    List<EditorSheet.Row> rows = sheet.rows();
    int top = grid.getConstraints(rows.get(0).label()).gridy;
    int perColumn = (rows.size() + 1) / 2;
    for (int k = 0; k < rows.size(); k++) {
      int column = 2 * (k / perColumn);
      move(grid, rows.get(k).label(), column, top + k % perColumn);
      move(grid, rows.get(k).field(), column + 1, top + k % perColumn);
    }
    for (Component part : sheet.content().getComponents()) {
      GridBagConstraints place = grid.getConstraints(part);
      // Only the About box spans the label and the field.
      if (place.gridwidth == 2) {
        place.gridwidth = 4;
        grid.setConstraints(part, place);
      }
    }
    grid.columnWidths = new int[] {0, FIELD_WIDTH, 0, FIELD_WIDTH};
    sheet.content().invalidate();
  }

  private static void move(GridBagLayout grid, Component part, int column, int row) {
    GridBagConstraints place = grid.getConstraints(part);
    place.gridx = column;
    place.gridy = row;
    grid.setConstraints(part, place);
  }

  /** An open editor grows from its top left corner when another scheme is chosen. */
  private static void moveOntoScreen(Window window) {
    Rectangle screen = usableScreen(window);
    int x = Math.min(window.getX(), screen.x + screen.width - window.getWidth());
    int y = Math.min(window.getY(), screen.y + screen.height - window.getHeight());
    if (x < window.getX() || y < window.getY()) {
      window.setLocation(Math.max(screen.x, x), Math.max(screen.y, y));
    }
  }

  private static Rectangle usableScreen(Window window) {
    GraphicsConfiguration display = window.getGraphicsConfiguration();
    Rectangle all = display.getBounds();
    Insets bars = window.getToolkit().getScreenInsets(display);
    return new Rectangle(
        all.x + bars.left,
        all.y + bars.top,
        all.width - bars.left - bars.right,
        all.height - bars.top - bars.bottom);
  }
}
