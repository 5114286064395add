package twinsvm.gui;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.BagClassifier;
import twinsvm.bridge.ModelPlanes;
import twinsvm.selection.tuning.SearchResult;
import weka.classifiers.Classifier;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * The pictures of one trained model. One that makes no sense for it is refused in words. One thread
 * at a time may use it.
 */
public final class ModelPlots {
  private final Subject subject;
  private final @Nullable SearchResult search;

  /** The data has the attributes that the model was trained on, and may have no rows. */
  public ModelPlots(Object model, Instances data) throws Exception {
    subject = Subjects.of(model, data);
    search = model instanceof Classifier classifier ? Wrapping.of(classifier).search() : null;
  }

  /**
   * The attributes that a model says it reads, or null. A clusterer may ignore some of a file's.
   */
  public static @Nullable Instances headerOf(Object model, @Nullable Instances saved) {
    if (saved != null && model instanceof Classifier) {
      return saved;
    }
    List<ModelPlanes> planes = model instanceof BagClassifier ? List.of() : ModelPlanes.of(model);
    return planes.isEmpty() ? saved : planes.get(0).header();
  }

  /** The regions, unless no attribute can be an axis. */
  public View firstView() {
    return Axes.usable(subject).isEmpty() ? View.TWIN : View.REGIONS;
  }

  public Picture draw(PlotRequest given) throws Exception {
    PlotRequest choice = settle(given);
    ModelPlanes planes = subject.planes().isEmpty() ? null : planes(choice.classes());
    return switch (choice.view()) {
      case REGIONS -> regions(choice, planes);
      case TWIN ->
          subject.isRegression()
              ? RegressionPlots.fit(subject, planes)
              : TwinPlot.draw(subject, required(planes));
      case WEIGHTS -> WeightsPlot.draw(subject, required(planes));
      case SEARCH -> searchPlot().draw(subject.name(), choice.across(), choice.up());
    };
  }

  /** The same choice with nothing left open, and attributes by name. */
  PlotRequest settle(PlotRequest choice) throws Exception {
    if (choice.view().needsRows() && subject.rows().isEmpty()) {
      throw new IllegalArgumentException("This picture shows rows, but the data has none.");
    }
    List<String> axes =
        switch (choice.view()) {
          case REGIONS -> attributes(choice);
          case SEARCH -> filled(choice.across(), choice.up(), searchPlot().ranked());
          default -> List.of("", "");
        };
    if (subject.planes().isEmpty() || subject.isRegression()) {
      if (!choice.classes().isEmpty()) {
        throw new IllegalArgumentException("This model has no planes between classes to choose.");
      }
      return new PlotRequest(choice.view(), axes.get(0), axes.get(1), List.of());
    }
    return new PlotRequest(
        choice.view(), axes.get(0), axes.get(1), labels(planes(choice.classes())));
  }

  /** What a view's axis can be. */
  List<String> axes(View view, boolean up) {
    if (view == View.SEARCH) {
      return searchPlot().ranked();
    }
    List<String> names = new ArrayList<>();
    if (view == View.REGIONS) {
      if (up && subject.isRegression()) {
        names.add(subject.rows().classAttribute().name());
      }
      Axes.usable(subject).forEach(attribute -> names.add(attribute.name()));
    }
    return names;
  }

  /** The labels of the classes of each two-class decision. */
  List<List<String>> pairs() {
    return subject.isRegression()
        ? List.of()
        : subject.planes().stream().map(this::labels).toList();
  }

  private Picture regions(PlotRequest choice, @Nullable ModelPlanes planes) throws Exception {
    Instances rows = subject.rows();
    Attribute up = choice.up().isEmpty() ? null : rows.attribute(choice.up());
    boolean second = up != null && up.index() != rows.classIndex();
    Slice slice = new Slice(subject, rows.attribute(choice.across()), second ? up : null);
    if (!subject.isRegression()) {
      return RegionsPlot.draw(subject, slice, planes);
    }
    return second
        ? RegressionPlots.surface(subject, slice)
        : RegressionPlots.curves(subject, slice, planes);
  }

  private List<String> attributes(PlotRequest choice) throws Exception {
    if (Axes.usable(subject).isEmpty()) {
      throw new IllegalArgumentException(
          "Regions need a numeric or nominal attribute as an axis, and this data has none. The twin"
              + " view needs no axis.");
    }
    String across = Axes.find(subject, choice.across(), false);
    String up = Axes.find(subject, choice.up(), subject.isRegression());
    if (up.isEmpty() && subject.isRegression()) {
      up = subject.rows().classAttribute().name();
    }
    List<Attribute> ranked = across.isEmpty() || up.isEmpty() ? Axes.ranked(subject) : List.of();
    if (across.isEmpty() && up.isEmpty()) {
      ranked =
          ranked.stream()
              .limit(2)
              .sorted(Comparator.comparing(Attribute::isNominal).thenComparing(Attribute::index))
              .toList();
    }
    return filled(across, up, ranked.stream().map(Attribute::name).toList());
  }

  /** Gives each open axis the best name that the other has not taken, if one is left. */
  private static List<String> filled(String across, String up, List<String> ranked) {
    if (!across.isEmpty() && across.equals(up)) {
      throw new IllegalArgumentException("Both axes are '" + up + "'. Choose two different ones.");
    }
    String first = across.isEmpty() ? best(ranked, up) : across;
    return first.isEmpty()
        ? List.of(up, "")
        : List.of(first, up.isEmpty() ? best(ranked, first) : up);
  }

  private static String best(List<String> ranked, String taken) {
    return ranked.stream().filter(name -> !name.equals(taken)).findFirst().orElse("");
  }

  /** Of the decisions that involve these classes, the one whose classes are most often confused. */
  private ModelPlanes planes(List<String> classes) throws Exception {
    List<ModelPlanes> fitting =
        subject.planes().stream().filter(some -> labels(some).containsAll(classes)).toList();
    if (fitting.isEmpty()) {
      throw new IllegalArgumentException(
          "The model has no planes for "
              + String.join(" against ", classes)
              + ". It has such as "
              + subject.pair(subject.planes().get(0))
              + ".");
    }
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    double[] actual = subject.actual();
    double[] predicted = subject.predictions();
    int[] errors =
        IntStream.range(0, actual.length)
            .filter(i -> !Double.isNaN(actual[i]) && actual[i] != predicted[i])
            .toArray();
    Comparator<ModelPlanes> confusion =
        Comparator.comparingLong(
            some ->
                IntStream.of(errors).filter(i -> confuses(some, actual[i], predicted[i])).count());
    return Collections.max(fitting, confusion);
  }

  private static boolean confuses(ModelPlanes planes, double actual, double predicted) {
    boolean second =
        planes.second() == ModelPlanes.REST
            || actual == planes.second()
            || predicted == planes.second();
    return second && (actual == planes.first() || predicted == planes.first());
  }

  private List<String> labels(ModelPlanes planes) {
    return IntStream.of(planes.first(), planes.second())
        .filter(label -> label != ModelPlanes.REST)
        .mapToObj(subject.rows().classAttribute()::value)
        .toList();
  }

  private ModelPlanes required(@Nullable ModelPlanes planes) {
    if (planes == null) {
      throw new IllegalArgumentException(
          subject.name()
              + " has no planes to draw. That takes one of twinSVM's SVMs, trained on at least two"
              + " classes, alone or in a tuner or a FilteredClassifier. The regions show any"
              + " model.");
    }
    return planes;
  }

  private SearchPlot searchPlot() {
    if (search == null) {
      throw new IllegalArgumentException(
          subject.name() + " searches no options. Train AutoTwinSVM or AutoTune to see a search.");
    }
    return new SearchPlot(search);
  }
}
