package twinsvm.windows;

import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.Frame;
import java.awt.Graphics2D;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JTabbedPane;
import javax.swing.MenuSelectionManager;
import javax.swing.RootPaneContainer;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/**
 * Reads and works the windows of this JVM. Every step waits for a condition, never for a time. It
 * sends Swing's own events, so that it leaves a developer's mouse and keyboard alone.
 */
final class Screen {
  private static final long PATIENCE_SECONDS = 120;
  private static final Path SHOTS = Path.of("target/screenshots");

  private Screen() {}

  /** Asks on the event thread. */
  static <T> T read(Callable<T> question) throws Exception {
    FutureTask<T> task = new FutureTask<>(question);
    SwingUtilities.invokeLater(task);
    return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  /** Returns once the action has ended, or has opened a modal dialog. */
  static void act(Runnable action) throws Exception {
    SwingUtilities.invokeLater(action);
    read(() -> true);
  }

  static <T> T await(String what, Callable<Optional<T>> search) throws Exception {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (System.nanoTime() < end) {
      Optional<T> found = read(search);
      if (found.isPresent()) {
        return found.get();
      }
      Thread.sleep(15);
    }
    throw new AssertionError("Waited in vain for " + what);
  }

  static void until(String what, Callable<Boolean> condition) throws Exception {
    await(what, () -> Optional.of(true).filter(unused -> call(condition)));
  }

  private static boolean call(Callable<Boolean> condition) {
    try {
      return condition.call();
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  static Stream<Window> windows() {
    return Arrays.stream(Window.getWindows()).filter(Window::isShowing);
  }

  static String title(Window window) {
    return window instanceof Frame frame
        ? frame.getTitle()
        : window instanceof Dialog dialog ? String.valueOf(dialog.getTitle()) : "";
  }

  static Window window(String title) throws Exception {
    return await(
        "the window " + title, () -> windows().filter(w -> title(w).contains(title)).findFirst());
  }

  /** The parts of a type, hidden ones and those in menus included. */
  static <T> Stream<T> parts(Component whole, Class<T> type) {
    Component[] inner =
        whole instanceof JMenu menu
            ? menu.getMenuComponents()
            : whole instanceof Container box ? box.getComponents() : new Component[0];
    return Stream.concat(
        Stream.of(whole).filter(type::isInstance).map(type::cast),
        Arrays.stream(inner).flatMap(part -> parts(part, type)));
  }

  /** Waits for a part that is on screen. */
  static <T extends Component> T find(Component whole, Class<T> type, Predicate<T> test)
      throws Exception {
    return await(
        "a " + type.getSimpleName(),
        () -> parts(whole, type).filter(Component::isShowing).filter(test).findFirst());
  }

  /** Waits for a part of any window, such as a dialog or a pop-up. */
  static <T extends Component> T anywhere(Class<T> type) throws Exception {
    return await(
        "a " + type.getSimpleName(),
        () -> windows().flatMap(w -> parts(w, type)).filter(Component::isShowing).findFirst());
  }

  /** Waits until a button, or an item of a menu, can be used. */
  static AbstractButton button(Component whole, String text) throws Exception {
    return await(
        "the button " + text,
        () ->
            parts(whole, AbstractButton.class)
                .filter(b -> text.equals(b.getText()) && b.isEnabled())
                .filter(b -> b.isShowing() || b instanceof JMenuItem)
                .findFirst());
  }

  static void click(Component whole, String text) throws Exception {
    AbstractButton button = button(whole, text);
    act(
        () -> {
          MenuSelectionManager.defaultManager().clearSelectedPath();
          button.doClick(0);
        });
  }

  static void mouse(Component target, int button) throws Exception {
    act(
        () ->
            target.dispatchEvent(
                new MouseEvent(target, MouseEvent.MOUSE_CLICKED, 0, 0, 8, 8, 1, false, button)));
  }

  /** Weka's fields take their text when a key is released. */
  static void type(JTextComponent field, String text) throws Exception {
    act(
        () -> {
          field.setText(text);
          KeyEvent key = new KeyEvent(field, KeyEvent.KEY_RELEASED, 0, 0, KeyEvent.VK_END, ' ');
          Arrays.stream(field.getKeyListeners()).forEach(listener -> listener.keyReleased(key));
        });
  }

  static void tab(Component whole, String title) throws Exception {
    JTabbedPane tabs =
        find(
            whole,
            JTabbedPane.class,
            t -> t.indexOfTab(title) >= 0 && t.isEnabledAt(t.indexOfTab(title)));
    act(() -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
  }

  /** All the text on show. Call it on the event thread. */
  static String text(Component whole) {
    return parts(whole, Component.class)
        .filter(Component::isShowing)
        .map(
            part ->
                part instanceof JTextComponent field
                    ? field.getText()
                    : part instanceof JLabel label ? label.getText() : null)
        .filter(text -> text != null && !text.isBlank())
        .collect(Collectors.joining("\n"));
  }

  /** Waits for some words, and returns all the text round them. */
  static String shows(Component whole, String words) throws Exception {
    return await(
        "the words " + words, () -> Optional.of(text(whole)).filter(t -> t.contains(words)));
  }

  static void chooseFile(Path file) throws Exception {
    JFileChooser chooser = anywhere(JFileChooser.class);
    act(
        () -> {
          chooser.setSelectedFile(file.toAbsolutePath().toFile());
          chooser.approveSelection();
        });
    until("the file dialog to close", () -> !chooser.isShowing());
  }

  /** Waits for a message, dismisses it and returns its words. */
  static String message() throws Exception {
    JOptionPane pane = anywhere(JOptionPane.class);
    String words = read(() -> text(pane));
    click(pane, "OK");
    until("the message to close", () -> !pane.isShowing());
    return words;
  }

  static void resize(Window window, int width, int height) throws Exception {
    act(
        () -> {
          window.setBounds(0, 0, width, height);
          window.validate();
        });
  }

  /** Keeps a picture of a window's contents in target/screenshots. */
  static BufferedImage shot(Window window, String name) throws Exception {
    BufferedImage image =
        read(
            () -> {
              window.validate();
              Component root = window instanceof RootPaneContainer r ? r.getRootPane() : window;
              BufferedImage canvas =
                  new BufferedImage(root.getWidth(), root.getHeight(), BufferedImage.TYPE_INT_RGB);
              Graphics2D page = canvas.createGraphics();
              page.setBackground(Color.WHITE);
              root.paint(page);
              page.dispose();
              return canvas;
            });
    ImageIO.write(image, "png", Files.createDirectories(SHOTS).resolve(name + ".png").toFile());
    return image;
  }

  static void shootAll(String prefix) throws Exception {
    List<Window> open = read(() -> windows().toList());
    for (int k = 0; k < open.size(); k++) {
      shot(open.get(k), prefix + "-" + k);
    }
  }
}
