package twinsvm.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import twinsvm.bridge.inputs.TuningData;
import twinsvm.bridge.inputs.Weights;
import twinsvm.bridge.options.Options;
import twinsvm.bridge.report.QuietLog;
import twinsvm.math.Workers;
import twinsvm.selection.tuning.FitCount;
import twinsvm.selection.tuning.FoldSplit;
import twinsvm.selection.tuning.Folds;
import twinsvm.selection.tuning.HeldOut;
import twinsvm.selection.tuning.Targets;
import weka.core.Instances;

/**
 * Cross-validates copies of schemes, in silence. Each fit encodes its own training rows, and rows
 * without a class are among those of every fit.
 */
final class FoldFits {
  /** Larger fits keep every thread busy, and would compete for the heap. */
  private static final int MOST_ROWS_SIDE_BY_SIDE = 3000;

  private final Instances data;
  private final int[] labelled;
  private final Targets answers;
  private final Folds folds;
  private final int threads;
  private final long seed;
  private final FitCount count;

  FoldFits(TuningData given, boolean weighted, int threads, long seed, FitCount count) {
    data = given.data();
    this.threads = new Workers(threads).threads();
    this.seed = seed;
    this.count = count;
    labelled = given.labelled();
    answers = given.answers(weighted);
    folds = new Folds(answers, seed);
  }

  int labelledRows() {
    return labelled.length;
  }

  /** 0 for a numeric class. */
  int classCount() {
    return answers.classCount();
  }

  /** Cuts a sample of the labelled rows into folds, of which the first few are used. */
  Cut cut(int rows, int foldCount, int wanted) {
    int[] sample = folds.sample(rows);
    Targets sampled = answers.select(sample);
    FoldSplit split = FoldSplit.of(sampled, foldCount);
    int used = Math.min(wanted, split.count());
    List<Instances> trains = new ArrayList<>();
    List<Instances> tests = new ArrayList<>();
    for (int fold = 0; fold < used; fold++) {
      boolean[] trainsOn = new boolean[data.size()];
      Arrays.fill(trainsOn, true);
      IntStream.of(labelled).forEach(i -> trainsOn[i] = false);
      IntStream.of(split.kept(fold)).forEach(place -> trainsOn[labelled[sample[place]]] = true);
      trains.add(rowsAt(IntStream.range(0, data.size()).filter(i -> trainsOn[i])));
      tests.add(rowsAt(IntStream.of(split.heldOut(fold)).map(p -> labelled[sample[p]])));
    }
    return new Cut(split, trains, tests, sampled.select(split.heldOutOfFirst(used)));
  }

  private Instances rowsAt(IntStream indices) {
    Instances rows = new Instances(data, 0);
    indices.forEach(i -> rows.add(data.get(i)));
    return rows;
  }

  /** Some folds, and the answers for their held-out rows in the order of {@link #run}. */
  record Cut(FoldSplit split, List<Instances> trains, List<Instances> tests, Targets answers) {}

  /** One result for each scheme, which is empty if it refused any fold. */
  List<Optional<HeldOut>> run(List<StrictClassifier> schemes, Cut cut) throws InterruptedException {
    int used = cut.trains.size();
    boolean small = cut.trains.get(0).size() <= MOST_ROWS_SIDE_BY_SIDE;
    int atOnce = small ? Math.min(threads, schemes.size() * used) : 1;
    List<Callable<Optional<HeldOut>>> fits = new ArrayList<>();
    for (StrictClassifier scheme : schemes) {
      for (int fold = 0; fold < used; fold++) {
        Instances train = cut.trains.get(fold);
        Instances test = cut.tests.get(fold);
        fits.add(
            () -> fit(Options.copy(scheme, StrictClassifier.class), threads / atOnce, train, test));
      }
    }
    List<Optional<HeldOut>> results = runAll(fits, atOnce);
    return IntStream.range(0, schemes.size())
        .mapToObj(k -> results.subList(k * used, (k + 1) * used))
        .map(parts -> parts.stream().flatMap(Optional::stream).toList())
        .map(parts -> Optional.of(parts).filter(all -> all.size() == used).map(cut.split::joined))
        .toList();
  }

  private Optional<HeldOut> fit(StrictClassifier copy, int slots, Instances train, Instances test)
      throws InterruptedException {
    copy.setLog(new QuietLog(count));
    copy.useThreads(slots);
    copy.calibrate(null, 0);
    try {
      copy.buildClassifier(Weights.suited(copy, train, seed));
      double[][] predictions = copy.distributionsForInstances(test);
      return Optional.of(new HeldOut(predictions, copy.hasCollapsed()));
    } catch (InterruptedException stopped) {
      throw stopped;
    } catch (Exception refused) {
      // If the cause lies in the data, the fit on all rows reports it.
      return Optional.empty();
    } finally {
      count.addOne();
    }
  }

  /** A fit stops when its own thread is interrupted, so these are not the core's shared threads. */
  private static <T> List<T> runAll(List<Callable<T>> fits, int atOnce)
      throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(atOnce);
    try {
      List<T> results = new ArrayList<>();
      for (Future<T> fit : pool.invokeAll(fits)) {
        results.add(fit.get());
      }
      return results;
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw (InterruptedException) new InterruptedException("Stopped").initCause(stopped);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }
}
