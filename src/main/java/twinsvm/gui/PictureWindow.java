package twinsvm.gui;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.Callable;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** Opens a window with a picture and a button that saves it. Call it on the event thread. */
public final class PictureWindow {
  private PictureWindow() {}

  /** The picture is made off the event thread. The window then takes its size. */
  public static JFrame open(String title, Callable<Picture> maker) {
    PicturePanel panel = new PicturePanel();

    JPanel bar = new JPanel(new BorderLayout());
    bar.add(panel.saveButton(), BorderLayout.EAST);
    JFrame frame = open(title, bar, panel, null);
    panel.show(
        () -> {
          Picture picture = maker.call();
          SwingUtilities.invokeLater(
              () -> {
                // Packing would bring back a window that has been closed.
                if (frame.isDisplayable()) {
                  panel.setPreferredSize(new Dimension(picture.width(), picture.height()));
                  frame.pack();
                }
              });
          return picture;
        });
    return frame;
  }

  static JFrame open(String title, JComponent bar, PicturePanel panel, @Nullable Component parent) {

    bar.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));

    JFrame frame = new JFrame(Style.text(title));
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            panel.say("");
          }
        });
    frame.add(bar, BorderLayout.NORTH);
    frame.add(panel);
    frame.setMinimumSize(new Dimension(560, 300));
    frame.pack();
    frame.setLocationRelativeTo(parent);
    frame.setVisible(true);
    return frame;
  }
}
