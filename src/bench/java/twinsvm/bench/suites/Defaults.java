package twinsvm.bench.suites;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twinsvm.bench.Lab;
import twinsvm.bench.Result;
import twinsvm.bench.Split;
import twinsvm.bench.Suite;
import twinsvm.bench.Supervised;
import twinsvm.bench.Table;
import weka.core.Instances;

/** Every classifier at its defaults beside SMO, to find a default that fails. */
public final class Defaults implements Suite {
  private static final String PAGE = "benchmarks/defaults.md";
  private static final List<String> BINARY =
      List.of("binary/diabetes", "binary/ionosphere", "binary/sonar", "binary/wdbc");
  private static final int FOLDS = 3;
  private static final int MOST_ROWS = 1500;

  /** Larger sets are tested on one fold only. */
  private static final int MOST_ROWS_FOR_ALL_FOLDS = 500;

  /** A scheme this many points behind SMO is marked. */
  private static final double FAR_BEHIND = 15;

  private record Score(double percent, boolean warned) {}

  @Override
  public String summary() {
    return "accuracy of every classifier at its defaults, beside SMO (3 min)";
  }

  @Override
  public void run(Lab lab) throws Exception {
    List<String> sets = Stream.concat(lab.sets("multiclass").stream(), BINARY.stream()).toList();
    List<List<Split>> folds = new ArrayList<>();
    for (String set : sets) {
      folds.add(folds(Split.read(lab.data(set).toString())));
    }
    String[] header =
        Stream.concat(Stream.of("Scheme"), sets.stream().map(set -> set.split("/", 2)[1]))
            .toArray(String[]::new);
    for (String kernel : List.of("linear", "RBF")) {
      boolean rbf = kernel.equals("RBF");
      // A tuner has no defaults to judge, and a scheme without a kernel runs once.
      List<Supervised> schemes =
          Supervised.withSemiSupervised().stream()
              .filter(s -> (s.takesKernel() || !rbf) && !s.name().equals("AutoTwinSVM"))
              .filter(s -> lab.wants(kernel + " " + s.name()))
              .toList();
      if (!schemes.isEmpty()) {
        Table table = new Table(header);
        List<Score> peer = scores(Supervised.SMO, rbf, folds);
        table.add(cells(Supervised.SMO, peer, peer));
        for (Supervised scheme : schemes) {
          table.add(cells(scheme, scores(scheme, rbf, folds), peer));
        }
        lab.publish(PAGE, kernel, table);
      }
    }
  }

  private static List<Split> folds(Instances all) {
    all.randomize(new Random(1));
    Instances data = new Instances(all, 0, Math.min(MOST_ROWS, all.size()));
    data.stratify(FOLDS);
    return IntStream.range(0, data.size() > MOST_ROWS_FOR_ALL_FOLDS ? 1 : FOLDS)
        .mapToObj(k -> new Split(data.trainCV(FOLDS, k, new Random(1)), data.testCV(FOLDS, k)))
        .toList();
  }

  private static List<Score> scores(Supervised scheme, boolean rbf, List<List<Split>> sets)
      throws Exception {
    List<Score> scores = new ArrayList<>();
    for (List<Split> folds : sets) {
      double percent = 0;
      boolean warned = false;
      for (Split split : folds) {
        Result result = scheme.trial(rbf, split);
        percent += 100 * result.accuracy() / folds.size();
        warned |= result.text().contains("WARNING");
      }
      scores.add(new Score(percent, warned));
    }
    return scores;
  }

  private static Object[] cells(Supervised scheme, List<Score> scores, List<Score> peer) {
    List<String> cells = new ArrayList<>(List.of(scheme.name()));
    for (int s = 0; s < scores.size(); s++) {
      Score score = scores.get(s);
      String text = Math.round(score.percent) + (score.warned ? " w" : "");
      cells.add(score.percent < peer.get(s).percent - FAR_BEHIND ? "**" + text + "**" : text);
    }
    return cells.toArray();
  }
}
