package twinsvm.bridge;

import java.io.Serializable;
import java.util.List;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.Filter;

/**
 * The filter and the classifier of one round of {@link FilterSelfTraining}.
 *
 * @param counts the numbers of given labels and unlabelled rows, in words
 */
public record SelfTrained(Filter filter, KernelClassifier classifier, String counts, int round)
    implements Serializable {
  private static final long serialVersionUID = 1;

  public double[] decisionValues(Instance instance) throws Exception {
    return classifier.decisionValues(filtered(instance));
  }

  public double[] distribution(Instance instance) throws Exception {
    return classifier.distributionForInstance(filtered(instance));
  }

  public double[][] distributions(Instances instances) throws Exception {
    return classifier.distributionsForInstances(filtered(instances));
  }

  private Instance filtered(Instance instance) throws Exception {
    return run(List.of(instance)).get(0);
  }

  Instances filtered(Instances instances) throws Exception {
    return run(instances);
  }

  /** Weka's filters queue their rows, so one thread at a time may use one. */
  private Instances run(List<Instance> instances) throws Exception {
    synchronized (filter) {
      Instances output = filter.getOutputFormat();
      try {
        for (Instance instance : instances) {
          filter.input(instance);
        }
        filter.batchFinished();
      } finally {
        // Even after an error, no row may stay behind for the next caller.
        while (filter.numPendingOutput() > 0) {
          output.add(filter.output());
        }
      }
      if (output.size() != instances.size()) {
        throw new IllegalArgumentException(
            "The filter (-F) adds or removes rows. Use one that changes only attributes.");
      }
      return output;
    }
  }

  @Override
  public String toString() {
    return counts
        + "\nFilter: "
        + Utils.toCommandLine(filter).strip()
        + "\nThe model of self-training round "
        + round
        + (round > 1 ? ", whose labelled rows include those that it labelled itself" : "")
        + ":\n\n"
        + classifier;
  }
}
