package twinsvm.faults;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twinsvm.bridge.TrialFilter;
import twinsvm.testing.Schemes;
import weka.attributeSelection.ASEvaluation;
import weka.attributeSelection.AttributeEvaluator;
import weka.classifiers.Classifier;
import weka.clusterers.Clusterer;
import weka.core.Attribute;
import weka.core.BatchPredictor;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.CapabilitiesHandler;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.SparseInstance;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.AddGaussianNoise;

/** Any scheme that learns from a table, behind one way to train it and to ask it. */
record Subject(Class<? extends OptionHandler> type, String options) {
  private static final int ROWS_IN_A_LARGE_BAG = 10;

  /**
   * Every scheme at its defaults. The filters of EEG trials take no ordinary table, and the noise
   * filter learns nothing.
   */
  static Stream<Subject> defaults() {
    return Schemes.ofType(OptionHandler.class).stream()
        .filter(type -> !TrialFilter.class.isAssignableFrom(type) && type != AddGaussianNoise.class)
        .filter(CapabilitiesHandler.class::isAssignableFrom)
        .map(type -> new Subject(type, ""));
  }

  /** Every scheme that takes a kernel, with this one. */
  static Stream<Subject> withKernel(String kernel) {
    return defaults()
        .filter(subject -> subject.takes("K"))
        .map(subject -> new Subject(subject.type, "-K \"" + kernel + "\""));
  }

  /** With the linear and the RBF kernel, or at its defaults where it takes neither. */
  static Stream<Subject> all() {
    return Stream.concat(linear(), withKernel(".AutoRBFKernel"));
  }

  static Stream<Subject> linear() {
    return Stream.concat(withKernel(".PolyKernel"), defaults().filter(l -> !l.takes("K")));
  }

  OptionHandler create() {
    return Schemes.create(type, options);
  }

  /** The same with one more option, if the scheme has it. */
  Subject with(String flag, String value) {
    return takes(flag) ? new Subject(type, "-" + flag + " " + value + " " + options) : this;
  }

  /** Whether the flag is among the scheme's own, as opposed to those of one that it wraps. */
  boolean takes(String flag) {
    List<String> words = List.of(Schemes.create(type, "").getOptions());
    return words.stream().takeWhile(word -> !word.equals("--")).anyMatch(("-" + flag)::equals);
  }

  boolean isA(Class<?> kind) {
    return kind.isAssignableFrom(type);
  }

  boolean handles(Capability capability) {
    Capabilities capabilities = ((CapabilitiesHandler) create()).getCapabilities();
    return capabilities.handles(capability);
  }

  boolean takesBags() {
    return handles(Capability.ONLY_MULTIINSTANCE);
  }

  boolean classifies() {
    return handles(Capability.BINARY_CLASS);
  }

  /** A table with a nominal class, in the form that this scheme takes. */
  Instances shape(Instances table) {
    if (takesBags()) {
      return bags(table);
    }
    if (isA(Clusterer.class)) {
      return withoutClass(table);
    }
    if (!classifies()) {
      return withNumericClass(table);
    }
    Instances data = new Instances(table);
    if (type.getPackageName().endsWith("semisupervised")) {
      IntStream.range(0, data.size())
          .filter(i -> i % 10 >= 4)
          .forEach(i -> data.get(i).setClassMissing());
    }
    return data;
  }

  OptionHandler trained(Instances shaped) throws Exception {
    OptionHandler scheme = create();
    train(scheme, shaped);
    return scheme;
  }

  static void train(Object scheme, Instances shaped) throws Exception {
    if (scheme instanceof Classifier classifier) {
      classifier.buildClassifier(shaped);
    } else if (scheme instanceof Clusterer clusterer) {
      clusterer.buildClusterer(shaped);
    } else if (scheme instanceof ASEvaluation evaluator) {
      evaluator.buildEvaluator(shaped);
    } else {
      ((Filter) scheme).setInputFormat(shaped);
      Filter.useFilter(shaped, (Filter) scheme);
    }
  }

  /** By row, its distribution or a filter's last value; or an evaluator's merits. */
  static double[][] answers(Object scheme, Instances shaped) throws Exception {
    if (scheme instanceof BatchPredictor predictor) {
      return predictor.distributionsForInstances(shaped);
    }
    List<double[]> answers = new ArrayList<>();
    if (scheme instanceof Clusterer clusterer) {
      for (Instance row : shaped) {
        answers.add(clusterer.distributionForInstance(row));
      }
    } else if (scheme instanceof Filter filter) {
      Filter.useFilter(shaped, filter)
          .forEach(row -> answers.add(new double[] {row.value(row.numAttributes() - 1)}));
    } else {
      for (int a = 0; a < shaped.numAttributes(); a++) {
        if (a != shaped.classIndex()) {
          answers.add(new double[] {((AttributeEvaluator) scheme).evaluateAttribute(a)});
        }
      }
    }
    return answers.toArray(double[][]::new);
  }

  /** The same attributes but for one, which is left out if the new one is null. */
  static Instances replaced(Instances table, int index, Attribute replacement) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int a = 0; a < table.numAttributes(); a++) {
      attributes.add(a == index ? replacement : (Attribute) table.attribute(a).copy());
    }
    attributes.removeAll(Collections.singleton(null));
    Instances data = new Instances(table.relationName(), attributes, table.size());
    for (Instance row : table) {
      Instance copy =
          row instanceof SparseInstance ? new SparseInstance(row) : new DenseInstance(row);
      if (replacement == null) {
        copy.deleteAttributeAt(index);
      }
      data.add(copy);
    }
    data.setClassIndex(replacement == null ? -1 : table.classIndex());
    return data;
  }

  private static Instances withoutClass(Instances table) {
    return replaced(table, table.classIndex(), null);
  }

  private static Instances withNumericClass(Instances table) {
    Instances data = replaced(table, table.classIndex(), new Attribute("target"));
    for (int i = 0; i < data.size(); i++) {
      data.get(i).setClassValue(5 * data.get(i).classValue() + i % 7 / 10.0);
    }
    return data;
  }

  /** Each row is a bag, but in a large table a bag has several rows of one class. */
  private static Instances bags(Instances table) {
    Instances rows = withoutClass(table);
    int size = table.size() > 1000 ? ROWS_IN_A_LARGE_BAG : 1;
    ArrayList<Attribute> attributes = new ArrayList<>();
    attributes.add(new Attribute("id", List.of("bag")));
    attributes.add(new Attribute("rows", new Instances(rows, 0)));
    attributes.add((Attribute) table.classAttribute().copy());
    Instances bags = new Instances("bags", attributes, 0);
    bags.setClassIndex(2);
    Instances[] open = new Instances[table.numClasses()];
    for (int i = 0; i < table.size(); i++) {
      int label = (int) table.get(i).classValue();
      open[label] = open[label] == null ? new Instances(rows, size) : open[label];
      open[label].add(rows.get(i));
      if (open[label].size() == size) {
        int bag = bags.attribute(1).addRelation(open[label]);
        bags.add(new DenseInstance(1, new double[] {0, bag, label}));
        open[label] = null;
      }
    }
    return bags;
  }

  @Override
  public String toString() {
    return (type.getSimpleName() + " " + options).strip();
  }
}
