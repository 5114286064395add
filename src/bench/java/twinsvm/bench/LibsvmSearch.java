package twinsvm.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The usual grid search with native LIBSVM's own five folds. The files' reading is not timed. */
final class LibsvmSearch {
  private static final double[] COSTS = {0.25, 1, 4, 16, 64};
  private static final double[] GAMMAS_TIMES_COLUMNS = {0.0625, 0.25, 1, 4, 16};

  /** Tried at the best cost and width, after LIBSVM's default of 0.1. */
  private static final double[] OTHER_TUBES = {0.02, 0.3};

  private static final Pattern SCORE =
      Pattern.compile("(Accuracy|Mean squared error) = ([-+.e0-9]+)");

  private final Path train;
  private final Path test;
  private final Path model;
  private final int columns;
  private double reading = Double.POSITIVE_INFINITY;
  private double seconds;
  private String best = "";
  private double bestScore = Double.NEGATIVE_INFINITY;

  LibsvmSearch(Path train, Path test, int columns) throws IOException, InterruptedException {
    this.train = train;
    this.test = test;
    this.model = train.resolveSibling("tuned-model");
    this.columns = columns;
    for (int attempt = 0; attempt < 3; attempt++) {
      // LIBSVM refuses this cost only when it has read the file.
      long start = System.nanoTime();
      run("svm-train -c 0", train, model);
      reading = Math.min(reading, (System.nanoTime() - start) / 1e9);
    }
  }

  /** The classes are those of the tuned model, and the probabilities those of it with -b 1. */
  Forecast classify(int classes) throws IOException, InterruptedException {
    searchGrid("-s 0");
    double[] predicted = fitAndPredict();
    run("svm-train -q -m 2000 -b 1 " + best, train, model);
    List<String> lines = predict("-b 1");
    String[] labels = lines.get(0).split(" ", -1);
    double[][] distributions = new double[predicted.length][classes];
    for (int i = 0; i < predicted.length; i++) {
      String[] cells = lines.get(i + 1).split(" ", -1);
      for (int k = 1; k < labels.length; k++) {
        distributions[i][Integer.parseInt(labels[k])] = Double.parseDouble(cells[k]);
      }
    }
    return new Forecast(seconds, predicted, distributions);
  }

  Forecast regress() throws IOException, InterruptedException {
    searchGrid("-s 3");
    String costAndWidth = best;
    for (double tube : OTHER_TUBES) {
      consider(costAndWidth + " -p " + tube);
    }
    double[] predicted = fitAndPredict();
    return new Forecast(seconds, predicted, new double[0][]);
  }

  private void searchGrid(String kind) throws IOException, InterruptedException {
    for (double cost : COSTS) {
      for (double gamma : GAMMAS_TIMES_COLUMNS) {
        consider(kind + " -c " + cost + " -g " + gamma / columns);
      }
    }
  }

  private void consider(String flags) throws IOException, InterruptedException {
    String output = timedTraining("-v 5 " + flags);
    Matcher found = SCORE.matcher(output);
    if (!found.find()) {
      throw new IllegalStateException("svm-train " + flags + " printed no score: " + output);
    }
    double score =
        Double.parseDouble(found.group(2)) * (found.group(1).equals("Accuracy") ? 1 : -1);
    if (score > bestScore) {
      bestScore = score;
      best = flags;
    }
  }

  private double[] fitAndPredict() throws IOException, InterruptedException {
    timedTraining(best);
    return predict("-b 0").stream().mapToDouble(Double::parseDouble).toArray();
  }

  private String timedTraining(String flags) throws IOException, InterruptedException {
    long start = System.nanoTime();
    String output = run("svm-train -q -m 2000 " + flags, train, model);
    seconds += Math.max(0, (System.nanoTime() - start) / 1e9 - reading);
    return output;
  }

  private List<String> predict(String flags) throws IOException, InterruptedException {
    Path out = model.resolveSibling("tuned-out");
    Files.deleteIfExists(out);
    run("svm-predict -q " + flags, test, model, out);
    return Files.readAllLines(out);
  }

  private static String run(String words, Path... files) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(words.split(" ", -1)));
    for (Path file : files) {
      command.add(file.toString());
    }
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return output;
  }
}
