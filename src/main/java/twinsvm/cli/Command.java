package twinsvm.cli;

import twinsvm.bridge.report.CommandLine;
import weka.core.CommandlineRunnable;

/** A command of the launcher. A failure prints its message and makes the launcher exit with 1. */
public abstract class Command implements CommandlineRunnable {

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
            System.out.println(help().stripTrailing());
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
