package twinsvm.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Window;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import weka.core.Utils;
import weka.gui.GUIChooser;
import weka.gui.explorer.ClassifierPanel;

/**
 * A walk through Weka's windows, in a JVM that has the package only as a user has it: installed. So
 * no tour can name a class of the package.
 */
abstract class Tour {
  /** Has the data files, and takes whatever the tour saves. */
  Path folder;

  /** The class names of all the package's schemes. */
  List<String> schemes;

  /** The window that Weka opens with. */
  Window start;

  abstract void walk() throws Exception;

  /** The arguments are the tour's class, the folder and the schemes. */
  public static void main(String[] arguments) throws Exception {
    List<Throwable> uncaught = new CopyOnWriteArrayList<>();
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          failure.printStackTrace();
          uncaught.add(failure);
        });
    Tour tour = (Tour) Class.forName(arguments[0]).getDeclaredConstructor().newInstance();
    tour.folder = Path.of(arguments[1]);
    tour.schemes = List.of(arguments).subList(2, arguments.length);
    int status = 1;
    try {
      Utils.setDontShowDialog("weka.gui.GUIChooser.HowToFindPackageManager");
      GUIChooser.main(new String[0]);
      tour.start = Screen.window("Weka GUI Chooser");
      tour.walk();
      assertThat(uncaught).isEmpty();
      status = 0;
    } catch (Exception | AssertionError e) {
      e.printStackTrace();
      Screen.shootAll("failed-" + tour.getClass().getSimpleName());
    } finally {
      System.exit(status);
    }
  }

  /** Waits for the picture, and saves it as SVG. */
  String saved(Window plots, String name) throws Exception {
    Path file = folder.resolve(name + ".svg");
    Screen.click(plots, "Save...");
    Screen.chooseFile(file);
    Screen.until("the file " + file, () -> Files.exists(file));
    return Files.readString(file);
  }

  /** Opens the Explorer on a file of the folder. */
  Window explorer(String file) throws Exception {
    Screen.click(start, "Explorer");
    Window explorer = Screen.window("Weka Explorer");
    Screen.resize(explorer, 980, 660);
    open(explorer, file);
    return explorer;
  }

  void open(Window explorer, String file) throws Exception {
    Screen.tab(explorer, "Preprocess");
    Screen.click(explorer, "Open file...");
    Screen.chooseFile(folder.resolve(file));
    ClassifierPanel classify =
        Screen.read(() -> Screen.parts(explorer, ClassifierPanel.class).findFirst().orElseThrow());
    Screen.until(
        file + " to reach the tabs",
        () ->
            classify.getInstances() != null
                && file.startsWith(classify.getInstances().relationName()));
  }
}
