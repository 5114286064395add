package twinsvm.bridge;

import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;

/** Runs a scheme from the command line, where Weka would bury a worded error in a stack trace. */
final class CommandLine {
  /** The launcher sets this property. Without it we may be inside a GUI, which must live on. */
  private static final String EXIT_ON_ERROR = "twinsvm.exitOnError";

  private static final String HELP = "General options:";

  private CommandLine() {}

  static void evaluate(Classifier scheme, String[] options) {
    try {
      System.out.println(Evaluation.evaluateModel(scheme, options));
    } catch (Exception e) {
      String message = e.getMessage() == null ? e.toString() : e.getMessage().strip();
      if (message.contains("Help requested")) {
        System.out.println(message.replace("Weka exception: ", ""));
        return;
      }
      // Weka appends pages of help to an error in the options.
      int help = message.indexOf(HELP);
      System.err.println(
          help < 0
              ? message
              : message.substring(0, help).strip() + "\nUse -h to list the options.");
      if (Boolean.getBoolean(EXIT_ON_ERROR)) {
        System.exit(1);
      }
    }
  }
}
