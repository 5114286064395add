package twinsvm.bridge.study;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.Callable;
import weka.core.Instances;
import weka.experiment.ClassifierSplitEvaluator;
import weka.experiment.PropertyNode;
import weka.experiment.ResultProducer;

/** Replaces the part of an experiment that trains and scores a classifier on one split. */
final class SplitEvaluators {
  private SplitEvaluators() {}

  /**
   * Gives the producer a new evaluator with the same settings. One from a serialised experiment
   * lacks columns for the metrics that were installed since.
   *
   * @param flipped the share of the training labels that the new one makes wrong
   * @return false if the path holds no plain evaluator of classifiers
   */
  static boolean renew(ResultProducer producer, PropertyNode[] path, double flipped)
      throws Exception {
    return quietly(() -> replace(producer, path, flipped));
  }

  private static boolean replace(ResultProducer producer, PropertyNode[] path, double flipped)
      throws Exception {
    Object owner = producer;
    for (int depth = 0; depth + 1 < path.length; depth++) {
      Object value = path[depth].property.getReadMethod().invoke(owner);
      if (value.getClass() == ClassifierSplitEvaluator.class) {
        ClassifierSplitEvaluator old = (ClassifierSplitEvaluator) value;
        ClassifierSplitEvaluator renewed =
            flipped > 0 ? new FlippingLabels(flipped) : new ClassifierSplitEvaluator();
        renewed.setClassifier(old.getClassifier());
        renewed.setClassForIRStatistics(old.getClassForIRStatistics());
        renewed.setAttributeID(old.getAttributeID());
        renewed.setPredTargetColumn(old.getPredTargetColumn());
        renewed.setNoSizeDetermination(old.getNoSizeDetermination());
        path[depth].property.getWriteMethod().invoke(owner, renewed);
        return true;
      }
      owner = value;
    }
    return false;
  }

  /** Weka's evaluators print a line of debugging for each metric and each scheme that they get. */
  static <T> T quietly(Callable<T> work) throws Exception {
    PrintStream errors = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    try {
      return work.call();
    } finally {
      System.setErr(errors);
    }
  }

  /** Trains on labels of which a share is wrong. It is never saved in an experiment. */
  private static final class FlippingLabels extends ClassifierSplitEvaluator {
    private static final long serialVersionUID = 1;

    private final double share;

    FlippingLabels(double share) {
      this.share = share;
    }

    @Override
    public Object[] getResult(Instances train, Instances test) throws Exception {
      if (!train.classAttribute().isNominal()) {
        return super.getResult(train, test);
      }
      // The seed differs between splits and is the same for every scheme.
      long seed =
          train.stream()
              .mapToLong(row -> Arrays.hashCode(row.toDoubleArray()))
              .reduce(0, (hash, next) -> 31 * hash + next);
      return super.getResult(new AddedNoise(0, share).onLabels(train, seed), test);
    }
  }
}
