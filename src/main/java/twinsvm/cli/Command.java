package twinsvm.cli;

import twinsvm.bridge.report.CommandLine;
import weka.core.CommandlineRunnable;

/** A command of the launcher. A failure prints its message and makes the launcher exit with 1. */
public abstract class Command implements CommandlineRunnable {

  /** The launcher sets this property. Without it, the commands are reached through weka.Run. */
  private static final String LAUNCHER = "twinsvm.launcher";

  /** A text with the commands spelled as the user can run them. */
  public static String asRunHere(String text) {
    return Boolean.getBoolean(LAUNCHER)
        ? text
        : text.replaceAll("\\./weka(?! (spark|bench))", "java weka.Run .TwinSVMTool");
  }

  /** What -h prints. */
  protected abstract String help();

  /** Does the work and prints the result. An exception's message names the cause and the remedy. */
  protected abstract void execute(Arguments arguments) throws Exception;

  @Override
  public final void run(Object self, String[] options) {
    CommandLine.run(
        () -> {
          Arguments arguments = new Arguments(options);
          if (arguments.asksForHelp()) {
            System.out.println(asRunHere(help()).stripTrailing());
          } else {
            execute(arguments);
          }
        });
  }

  @Override
  public final void preExecution() {}

  @Override
  public final void postExecution() {}
}
