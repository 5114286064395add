package twinsvm.bench;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import twinsvm.bridge.KernelScheme;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.AdditionalMeasureProducer;
import weka.core.BatchPredictor;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.Utils;

/** Trains and tests a Weka classifier or regressor, given as its class and its options. */
public final class Trial {
  public static final int DEFAULT_HEAP = 2048;

  private static final int LONGEST_TEXT = 4000;

  /** Saving a larger model would take a heap that the trial may not have. */
  private static final int MOST_ROWS_TO_SIZE = 50_000;

  private Trial() {}

  /** A scheme such as "twin.TwinSVM -c1 2", named from weka.classifiers on. */
  public static Classifier scheme(String command) throws Exception {
    String[] words = Utils.splitOptions(command);
    return AbstractClassifier.forName(
        "weka.classifiers." + words[0], Arrays.copyOfRange(words, 1, words.length));
  }

  /** In a fresh JVM with a 2 GB heap, so that warming up counts but reading the data does not. */
  public static Result fresh(Split.Source source, String command) throws Exception {
    return fresh(source, command, DEFAULT_HEAP);
  }

  public static Result fresh(Split.Source source, String command, int heapMegabytes)
      throws Exception {
    return Fork.run(
        heapMegabytes,
        Result.class,
        () -> {
          Split split = source.make();
          System.gc();
          return here(split, command);
        });
  }

  /** In this JVM. */
  public static Result here(Split split, String command) throws Exception {
    Classifier scheme = scheme(command);
    Cost training = Cost.of(() -> scheme.buildClassifier(split.train()));
    double[] predicted = new double[split.test().size()];
    Cost prediction = Cost.of(() -> predict(scheme, split.test(), predicted));
    Map<String, Double> measures = new HashMap<>();
    String text = "";
    if (scheme instanceof AdditionalMeasureProducer producer) {
      for (String name : Collections.list(producer.enumerateMeasures())) {
        measures.put(name, producer.getMeasure(name));
      }
      text = scheme.toString();
    }
    if (split.train().size() <= MOST_ROWS_TO_SIZE && scheme instanceof KernelScheme) {
      ByteArrayOutputStream saved = new ByteArrayOutputStream();
      SerializationHelper.write(saved, scheme);
      measures.put(Peers.MODEL_BYTES, (double) saved.size());
    }
    String start = text.substring(0, Math.min(LONGEST_TEXT, text.length()));
    return new Result(training, prediction, predicted, split.actual(), measures, start);
  }

  /** Of several runs, the median time of training and that of prediction. */
  public static Result median(int runs, Fork.Job<Result> trial) throws Exception {
    return ranked(runs, runs / 2, trial);
  }

  /** Of several runs, the best time of training and that of prediction. Peers get this. */
  public static Result best(int runs, Fork.Job<Result> trial) throws Exception {
    return ranked(runs, 0, trial);
  }

  private static Result ranked(int runs, int rank, Fork.Job<Result> trial) throws Exception {
    List<Result> results = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      results.add(trial.run());
    }
    results.sort(Comparator.comparingDouble(result -> result.prediction().seconds()));
    Cost prediction = results.get(rank).prediction();
    results.sort(Comparator.comparingDouble(Result::seconds));
    Result chosen = results.get(rank);
    return new Result(
        chosen.training(),
        prediction,
        chosen.predicted(),
        chosen.actual(),
        chosen.measures(),
        chosen.text());
  }

  private static void predict(Classifier scheme, Instances test, double[] out) throws Exception {
    if (scheme instanceof BatchPredictor batch && batch.implementsMoreEfficientBatchPrediction()) {
      double[][] all = batch.distributionsForInstances(test);
      boolean nominal = test.classAttribute().isNominal();
      Arrays.setAll(out, i -> nominal ? Utils.maxIndex(all[i]) : all[i][0]);
      return;
    }
    for (int i = 0; i < out.length; i++) {
      out[i] = scheme.classifyInstance(test.get(i));
    }
  }
}
