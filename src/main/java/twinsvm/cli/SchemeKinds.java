package twinsvm.cli;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import twinsvm.bridge.report.ClusterReport;
import weka.associations.Associator;
import weka.associations.AssociatorEvaluation;
import weka.attributeSelection.ASEvaluation;
import weka.attributeSelection.AttributeSelection;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.misc.InputMappedClassifier;
import weka.clusterers.Clusterer;
import weka.core.Capabilities;
import weka.core.CapabilitiesHandler;
import weka.core.CommandlineRunnable;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.core.converters.AbstractFileLoader;
import weka.core.converters.AbstractFileSaver;
import weka.datagenerators.DataGenerator;
import weka.filters.Filter;

/** Weka's command line for each kind of scheme, with the flags that name files seen to first. */
final class SchemeKinds {
  /**
   * The flags that Weka's command lines take before a scheme sees them, with and without a value.
   */
  private static final String CLASSIFIER_VALUES =
      "-t -T -c -x -s -m -l -d -z -p -xml -split-percentage -classifications -threshold-file"
          + " -threshold-label -toggle";

  private static final String CLASSIFIER_SWITCHES =
      "-v -o -k -r -g -no-cv -preserve-order -distribution -no-predictions -force-batch-training"
          + " -clean-up -continue-iterating -do-not-output-per-class-statistics"
          + " -output-models-for-training-splits";

  private static final int MOST_DECIMALS = 340;

  private SchemeKinds() {}

  /** The text to print. */
  static String run(Object scheme, Arguments arguments, Staging files) throws Exception {
    if (scheme instanceof Classifier classifier) {
      return classify(classifier, arguments, files) + "\n";
    }
    if (scheme instanceof Clusterer clusterer) {
      files.outputs("-d", "-g");
      files.inputs("-t", "-T", "", labelsOnly());
      return ClusterReport.of(clusterer, arguments.rest()) + "\n";
    }
    if (scheme instanceof Filter filter) {
      filter(filter, arguments, files);
    } else if (scheme instanceof ASEvaluation evaluator) {
      files.inputs("-i", "", DataFiles.USUAL_CLASS, needs(scheme, arguments, "-i -c -s -x -n", ""));
      return AttributeSelection.SelectAttributes(evaluator, arguments.rest()) + "\n";
    } else if (scheme instanceof Associator associator) {
      files.inputs("-t", "", "", List.of());
      return AssociatorEvaluation.evaluate(associator, arguments.rest()) + "\n";
    } else {
      return runOther(scheme, arguments);
    }
    return "";
  }

  private static String classify(Classifier classifier, Arguments arguments, Staging files)
      throws Exception {
    List<Capabilities> needs = needs(classifier, arguments, CLASSIFIER_VALUES, CLASSIFIER_SWITCHES);
    files.outputs("-d", "-threshold-file");
    if (classifier instanceof InputMappedClassifier) {
      files.apart("-t", "-T", needs);
    } else {
      files.inputs("-t", "-T", DataFiles.USUAL_CLASS, needs);
    }
    return Evaluation.evaluateModel(classifier, arguments.rest());
  }

  private static void filter(Filter filter, Arguments arguments, Staging files) throws Exception {
    boolean batch = arguments.flag("-b");
    String values = "-i -o -c -z -decimal" + (batch ? " -r -s" : "");
    files.inputs("-i", batch ? "-r" : "", "", needs(filter, arguments, values, "-d"));
    if (batch) {
      files.outputs("-o", "-s");
      Filter.batchFilterFile(filter, arguments.rest());
    } else {
      files.outputs("-o");
      Filter.filterFile(filter, arguments.rest());
    }
  }

  private static String runOther(Object scheme, Arguments arguments) throws Exception {
    if (scheme instanceof AbstractFileLoader loader) {
      return load(loader, arguments);
    }
    if (scheme instanceof AbstractFileSaver saver && !arguments.asksForHelp()) {
      saver.setOptions(arguments.rest());
      saver.writeBatch();
    } else if (scheme instanceof AbstractFileSaver saver) {
      AbstractFileSaver.runFileSaver(saver, arguments.rest());
    } else if (scheme instanceof DataGenerator generator) {
      DataGenerator.makeData(generator, arguments.rest());
    } else if (scheme instanceof CommandlineRunnable runnable) {
      runnable.run(scheme, arguments.rest());
    } else {
      throw new IllegalArgumentException(scheme.getClass().getName() + " is not a scheme to run.");
    }
    return "";
  }

  /** Prints a file as ARFF. */
  private static String load(AbstractFileLoader loader, Arguments arguments) throws Exception {
    if (arguments.asksForHelp()) {
      return "%s\n\nGive a file, then any options. It is printed as ARFF.\n\n%s"
          .formatted(
              SchemeHelp.wrapped(SchemeHelp.description(loader)), SchemeHelp.ownOptions(loader));
    }
    int decimals = arguments.integer("-decimal", MOST_DECIMALS, 0);
    String[] words = arguments.rest();
    if (words.length == 0 || words[0].startsWith("-")) {
      throw new IllegalArgumentException("Give the file first. Use -h to list the options.");
    }
    File file = new File(words[0]);
    words[0] = "";
    if (loader instanceof OptionHandler handler) {
      handler.setOptions(words);
    }
    Utils.checkForRemainingOptions(words);
    loader.setFile(file);
    Instances data = loader.getDataSet();
    System.out.println(new Instances(data, 0));
    for (Instance row : data) {
      System.out.println(row.toStringMaxDecimalDigits(decimals));
    }
    return "";
  }

  /** A clusterer is scored against a class of labels. */
  private static List<Capabilities> labelsOnly() {
    Capabilities labels = new Capabilities(null);
    labels.enable(Capabilities.Capability.NOMINAL_CLASS);
    return List.of(labels);
  }

  /** What the scheme can handle once it has its options, on which a wrapper's answer depends. */
  private static List<Capabilities> needs(
      Object scheme, Arguments arguments, String values, String switches) throws Exception {
    if (!(scheme.getClass().getConstructor().newInstance() instanceof CapabilitiesHandler copy)) {
      return List.of();
    }
    Arguments own = new Arguments(arguments.rest());
    own.values("-loader");
    List.of(values.split(" ", -1)).forEach(own::values);
    Arrays.stream(switches.split(" ", -1)).filter(flag -> !flag.isEmpty()).forEach(own::flag);
    try {
      if (copy instanceof OptionHandler handler && !own.asksForHelp()) {
        handler.setOptions(own.rest());
      }
    } catch (Exception e) {
      // The run itself will report what is wrong with the options.
      return List.of(((CapabilitiesHandler) scheme).getCapabilities());
    }
    return List.of(copy.getCapabilities());
  }
}
