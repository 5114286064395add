package twinsvm.bridge.report;

import java.io.NotSerializableException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;

/** Runs a scheme from the command line, where Weka would bury a worded error in a stack trace. */
public final class CommandLine {
  /** The launcher sets this property. Without it we may be inside a GUI, which must live on. */
  private static final String EXIT_ON_ERROR = "twinsvm.exitOnError";

  private static final Pattern HELP = Pattern.compile("(General|Filter) options:");

  private CommandLine() {}

  /** Work that prints its own result. */
  public interface Action {
    void run() throws Exception;
  }

  /** Makes a failure end the JVM with status 1. */
  public static void exitOnError() {
    System.setProperty(EXIT_ON_ERROR, "true");
  }

  public static void evaluate(Classifier scheme, String[] options) {
    run(() -> System.out.println(Evaluation.evaluateModel(scheme, options)));
  }

  /** Prints the help or the error that the action throws. */
  public static void run(Action action) {
    try {
      action.run();
    } catch (Exception e) {
      String message = reason(e);
      if (message.contains("Help requested")) {
        System.out.println(message.replace("Weka exception: ", ""));
        return;
      }
      // Weka appends pages of help to an error in the options.
      Matcher help = HELP.matcher(message);
      fail(
          help.find()
              ? message.substring(0, help.start()).strip() + "\nUse -h to list the options."
              : message);
    } catch (OutOfMemoryError e) {
      fail(
          "Java ran out of its "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory. Give it more with -Xmx (JAVA_OPTS=-Xmx8g for the launcher), or use"
              + " a sample of the data.");
    }
  }

  /** What went wrong, in words even where the exception has none. */
  public static String reason(Throwable failure) {
    if (failure instanceof NotSerializableException) {
      return "The model cannot be saved or measured, since it holds a "
          + failure.getMessage()
          + ", which Java cannot serialise. Apply the filter or scheme that uses it beforehand.";
    }
    return failure.getMessage() == null ? failure.toString() : failure.getMessage().strip();
  }

  private static void fail(String message) {
    System.err.println(message);
    if (Boolean.getBoolean(EXIT_ON_ERROR)) {
      System.exit(1);
    }
  }
}
