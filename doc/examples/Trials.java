import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/**
 * Writes trials that imitate motor imagery: eight sources are mixed into eight channels, and
 * imagining a hand damps the 11 Hz rhythm of one source. Slow drift swamps that until it is filtered
 * out.
 */
public final class Trials {
  private static final int CHANNELS = 8;
  private static final int RATE = 100;
  private static final int SAMPLES = 3 * RATE;
  private static final double DAMPED = 0.55;

  private final Random random = new Random(1);
  private final double[][] mixing = new double[CHANNELS][CHANNELS];

  private Trials() {
    for (double[] row : mixing) {
      for (int source = 0; source < CHANNELS; source++) {
        row[source] = random.nextGaussian();
      }
    }
  }

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args.length > 0 ? args[0] : "."));
    Trials trials = new Trials();
    trials.write(folder.resolve("trials-train.arff"), 120, 10);
    trials.write(folder.resolve("trials-test.arff"), 100, 100);
  }

  private void write(Path file, int count, int labelled) throws IOException {
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      out.println("@relation trials");
      for (int a = 0; a < CHANNELS * SAMPLES; a++) {
        out.println("@attribute c" + (a / SAMPLES + 1) + "t" + a % SAMPLES + " numeric");
      }
      out.println("@attribute hand {left,right}");
      out.println("@data");
      for (int i = 0; i < count; i++) {
        for (double[] channel : trial(i % 2)) {
          for (double sample : channel) {
            out.print(Math.round(100 * sample) / 100.0 + ",");
          }
        }
        out.println(i >= labelled ? "?" : i % 2 == 0 ? "left" : "right");
      }
    }
    System.out.printf(Locale.ROOT, "Wrote %s: %d trials, %d labelled%n", file, count, labelled);
  }

  private double[][] trial(int hand) {
    double[][] channels = new double[CHANNELS][SAMPLES];
    for (int source = 0; source < CHANNELS; source++) {
      double strength = Math.exp(0.25 * random.nextGaussian()) * (source == hand ? DAMPED : 1);
      double frequency = 11 + random.nextGaussian();
      double phase = 2 * Math.PI * random.nextDouble();
      double drift = 0;
      for (int t = 0; t < SAMPLES; t++) {
        drift += 0.3 * random.nextGaussian();
        double value = strength * Math.sin(2 * Math.PI * frequency * t / RATE + phase) + drift;
        for (int c = 0; c < CHANNELS; c++) {
          channels[c][t] += mixing[c][source] * value + 0.1 * random.nextGaussian();
        }
      }
    }
    return channels;
  }
}
