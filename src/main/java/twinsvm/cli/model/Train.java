package twinsvm.cli.model;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import twinsvm.bridge.StrictClassifier;
import twinsvm.bridge.Tuner;
import twinsvm.bridge.checks.Identifiers;
import twinsvm.bridge.options.AttributeOption;
import twinsvm.cli.Arguments;
import twinsvm.cli.Command;
import twinsvm.cli.DataFiles;
import twinsvm.cli.SavedModel;
import twinsvm.cli.SchemeNames;
import twinsvm.files.WholeFile;
import twinsvm.files.Words;
import twinsvm.files.columns.ClassColumn;
import twinsvm.files.columns.HeaderFacts;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.twin.AutoTwinSVM;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Utils;

/** The command "./weka train". */
public final class Train extends Command {
  private static final int USUAL_FOLDS = 5;
  private static final int MANY_LABELS = 30;

  @Override
  protected String help() {
    return """
    Usage: ./weka train -t data.csv -d data.model [-c column] [-W "scheme options"]
    Trains on all rows, saves an ordinary Weka model, and estimates how well it will do on new rows.
    -t <file>
    \tThe training data: CSV, Excel, ARFF, LIBSVM, KEEL or MATLAB.
    -d <file>
    \tThe model to write. An older file of that name is replaced.
    -c <column>
    \tThe column to predict: a name, a number from 1, first or last. (default: last)
    -W <scheme and options>
    \tAny Weka classifier or regressor, as in -W ".TwinSVM -K .AutoRBFKernel".
    \t(default: .AutoTwinSVM, which tunes itself)
    -x <folds>
    \tThe folds of the estimate, each of which trains anew. (default: 5)
    -s <seed>
    \tThe seed for those folds. (default: 1)
    -no-cv
    \tSkips the estimate.
    -print-model
    \tPrints the model's whole text.
    """
        + DataFiles.HELP;
  }

  @Override
  protected void execute(Arguments arguments) throws Exception {
    String schemeText = arguments.value("-W", "");
    DataFiles files = DataFiles.from(arguments);
    Path input = Path.of(arguments.required("-t", "the training data"));
    Path output = Path.of(arguments.required("-d", "the model file to write"));
    String classColumn = arguments.value("-c", DataFiles.USUAL_CLASS);
    int folds = arguments.integer("-x", USUAL_FOLDS, 2);
    int seed = arguments.integer("-s", 1, Integer.MIN_VALUE);
    boolean estimate = !arguments.flag("-no-cv");
    boolean whole = arguments.flag("-print-model");
    arguments.done();
    if (classColumn.isEmpty()) {
      throw new IllegalArgumentException("Option -c is empty. Name the column to predict.");
    }
    WholeFile.requireApart("-d", output, "-t", input);
    Classifier scheme = schemeText.isBlank() ? new AutoTwinSVM() : scheme(schemeText);
    Instances data;
    try (WholeFile file = WholeFile.begin(output)) {
      data = files.read(input, classColumn, List.of(scheme.getCapabilities()));
      files.requireOptionsUsed();
      System.out.println(task(data));
      Instances header = header(data, scheme);
      Classifier model = train(scheme, data);
      new SavedModel(model, header).write(file.path());
      file.commit();
      if (whole) {
        System.out.println(model);
      } else if (model instanceof Tuner tuner) {
        System.out.println("\n" + tuner.outline());
      }
    }
    System.out.println("Saved the model as " + output + ".");
    if (estimate) {
      System.out.println("\n" + new Estimate(scheme, data, folds, seed).text());
    }
    System.out.println(
        asRunHere("\nNext: ./weka predict -l ") + output + " -T new.csv -o predictions.csv");
  }

  private static Classifier scheme(String text) throws Exception {
    String[] words = Utils.splitOptions(text);
    if (!(SchemeNames.create(SchemeNames.find(words[0], false)) instanceof Classifier scheme)) {
      throw new IllegalArgumentException(
          "Option -W takes a classifier or a regressor, which " + words[0] + " is not.");
    }
    String[] options = Arrays.copyOfRange(words, 1, words.length);
    if (scheme instanceof OptionHandler handler) {
      handler.setOptions(options);
    }
    Utils.checkForRemainingOptions(options);
    return scheme;
  }

  private static String task(Instances data) {
    Attribute target = data.classAttribute();
    long labelled = data.stream().filter(row -> !row.classIsMissing()).count();
    if (labelled == 0 || !(target.isNominal() || target.isNumeric())) {
      throw new IllegalArgumentException(
          "The column to predict, %s, holds no labels or numbers. Choose another with -c."
              .formatted(Words.quote(target.name())));
    }
    long labels = target.isNominal() ? data.attributeStats(target.index()).distinctCount : 0;
    if (labels > Math.max(MANY_LABELS, labelled / 2)) {
      throw new IllegalArgumentException(
          "The column to predict, %s, has %d labels in %d rows, as names and identifiers do. Choose another with -c."
              .formatted(Words.quote(target.name()), labels, labelled));
    }
    return "Predicting %s (%s), from %s%s."
        .formatted(
            Words.quote(target.name()),
            target.isNominal() ? "one of " + Words.list(ClassColumn.labels(target)) : "a number",
            Words.count(labelled, "row"),
            labelled < data.size() ? " and " + (data.size() - labelled) + " without it" : "");
  }

  /** The header to save, which tells predict the columns that identify a row or its group. */
  private static Instances header(Instances data, Classifier scheme) {
    List<String> identifiers =
        Collections.list(data.enumerateAttributes()).stream()
            .filter(attribute -> Identifiers.isIdentifier(data, attribute))
            .map(Attribute::name)
            .toList();
    // The package's own schemes leave them out, or warn.
    if (!identifiers.isEmpty() && !(scheme instanceof StrictClassifier)) {
      String plain = String.join(",", identifiers);
      System.err.println(
          "warning: nothing can be learned from an identifier, such as %s. Leave it out with -loader \"-ignore %s\"."
              .formatted(Words.list(identifiers), plain.matches("[\\w,]+") ? plain : "..."));
    }
    Optional<String> group =
        scheme instanceof Tuner tuner && !tuner.getGroup().isEmpty()
            ? Optional.of(AttributeOption.find("-group", tuner.getGroup(), data).name())
            : Optional.empty();
    return HeaderFacts.record(
        data.stringFreeStructure(),
        Map.of(
            HeaderFacts.IDENTIFIERS,
            HeaderFacts.join(Stream.concat(identifiers.stream(), group.stream()))));
  }

  private static Classifier train(Classifier scheme, Instances data) throws Exception {
    String name = scheme.getClass().getSimpleName();
    System.err.println("Training " + name + "...");
    long start = System.nanoTime();
    Classifier model = AbstractClassifier.makeCopy(scheme);
    model.buildClassifier(new Instances(data));
    System.out.printf(
        Locale.ROOT, "Trained %s in %.1f s.%n", name, (System.nanoTime() - start) / 1e9);
    return model;
  }
}
