package twinsvm.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import twinsvm.bridge.report.CommandLine;

/** What a command printed on standard output and on standard error. */
public record Console(String out, String err) {

  public static Console of(CommandLine.Action command) throws Exception {
    PrintStream usualOut = System.out;
    PrintStream usualErr = System.err;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out, true, UTF_8));
    System.setErr(new PrintStream(err, true, UTF_8));
    try {
      command.run();
    } finally {
      System.setOut(usualOut);
      System.setErr(usualErr);
    }
    return new Console(out.toString(UTF_8), err.toString(UTF_8));
  }
}
