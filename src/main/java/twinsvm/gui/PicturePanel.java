package twinsvm.gui;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.report.CommandLine;

/**
 * Shows a picture, or in words why there is none. Call it on the event thread; it makes, draws and
 * saves pictures on a thread of its own.
 */
public final class PicturePanel extends JPanel {
  private static final long serialVersionUID = 1;

  private final JTextArea message = new JTextArea();
  private final JButton save = new JButton("Save...");
  private final transient ExecutorService worker =
      new ThreadPoolExecutor(
          0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), PicturePanel::thread);

  private transient @Nullable Future<?> making;
  private transient @Nullable Picture picture;
  private transient @Nullable BufferedImage image;
  private @Nullable File folder;

  /** Counts the requests, so that the answer to an earlier one is dropped. */
  private int request;

  private boolean drawing;

  public PicturePanel() {
    super(new BorderLayout());
    setBackground(Color.WHITE);
    setPreferredSize(new Dimension(860, 620));
    message.setEditable(false);
    message.setLineWrap(true);
    message.setWrapStyleWord(true);
    message.setFont(Style.LABEL);
    message.setForeground(Palette.INK);
    message.setBackground(Color.WHITE);
    message.setBorder(BorderFactory.createEmptyBorder(40, 40, 40, 40));
    add(message);
    save.setEnabled(false);
    save.setToolTipText("Save the picture as PNG or SVG");
    save.addActionListener(event -> chooseFile());
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            redraw();
          }
        });
  }

  /** The button that saves the picture, for the caller to place. */
  public JButton saveButton() {
    return save;
  }

  /** Stops work on the last picture, and starts on this one. */
  public void show(Callable<Picture> maker) {
    say("Drawing...");
    int mine = request;
    making =
        worker.submit(
            () -> {
              try {
                Picture made = maker.call();
                answer(mine, () -> accept(made));
              } catch (Exception | OutOfMemoryError e) {
                answer(mine, () -> say(reason(e)));
              }
            });
  }

  /** Stops work on the picture, and shows these words instead. */
  void say(String words) {
    request++;
    if (making != null) {
      making.cancel(true);
    }
    picture = null;
    image = null;
    drawing = false;
    save.setEnabled(false);
    message.setText(words);
    message.setVisible(true);
    repaint();
  }

  static String reason(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "There is too little memory for this picture. Give Java more with -Xmx.";
    }
    return CommandLine.reason(failure);
  }

  @Override
  protected void paintComponent(Graphics page) {
    super.paintComponent(page);
    if (image != null) {
      page.drawImage(image, 0, 0, getWidth(), getHeight(), null);
    }
  }

  private void accept(Picture made) {
    picture = made;
    redraw();
  }

  /** One drawing at a time: sizes that the window only passes through are skipped. */
  private void redraw() {
    if (picture == null || drawing || getWidth() <= 0 || getHeight() <= 0) {
      return;
    }
    drawing = true;
    int mine = request;
    Picture fitted = picture.sized(getWidth(), getHeight());
    GraphicsConfiguration screen = getGraphicsConfiguration();
    double scale = screen == null ? 1 : screen.getDefaultTransform().getScaleX();
    worker.execute(
        () -> {
          try {
            BufferedImage drawn = fitted.image(scale);
            answer(mine, () -> display(fitted, drawn));
          } catch (RuntimeException | OutOfMemoryError e) {
            answer(mine, () -> say(reason(e)));
          }
        });
  }

  private void display(Picture fitted, BufferedImage drawn) {
    drawing = false;
    picture = fitted;
    image = drawn;
    message.setVisible(false);
    save.setEnabled(true);
    repaint();
    if (fitted.width() != getWidth() || fitted.height() != getHeight()) {
      redraw();
    }
  }

  private void answer(int asked, Runnable update) {
    SwingUtilities.invokeLater(
        () -> {
          if (asked == request) {
            update.run();
          }
        });
  }

  private void chooseFile() {
    Picture shown = picture;
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setAcceptAllFileFilterUsed(false);
    chooser.addChoosableFileFilter(new FileNameExtensionFilter("PNG image", "png"));
    chooser.addChoosableFileFilter(new FileNameExtensionFilter("SVG drawing", "svg"));
    if (shown == null || chooser.showSaveDialog(this) != JFileChooser.APPROVE_OPTION) {
      return;
    }
    folder = chooser.getCurrentDirectory();
    File file = withEnding(chooser);
    if (file.exists()
        && JOptionPane.showConfirmDialog(
                this, "Replace " + file.getName() + "?", "Save", JOptionPane.YES_NO_OPTION)
            != JOptionPane.YES_OPTION) {
      return;
    }
    worker.execute(
        () -> {
          try {
            shown.save(Path.of(file.getPath()));
          } catch (Exception e) {
            String words = "The picture was not saved. " + Style.text(reason(e));
            SwingUtilities.invokeLater(
                () ->
                    JOptionPane.showMessageDialog(this, words, "Save", JOptionPane.ERROR_MESSAGE));
          }
        });
  }

  private static File withEnding(JFileChooser chooser) {
    File file = chooser.getSelectedFile();
    String name = file.getName().toLowerCase(Locale.ROOT);
    return name.endsWith(".png") || name.endsWith(".svg")
        ? file
        : new File(
            file + "." + ((FileNameExtensionFilter) chooser.getFileFilter()).getExtensions()[0]);
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "twinSVM pictures");
    thread.setDaemon(true);
    return thread;
  }
}
