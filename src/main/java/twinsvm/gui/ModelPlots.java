package twinsvm.gui;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.BagClassifier;
import twinsvm.bridge.ModelPlanes;
import twinsvm.bridge.Tuner;
import twinsvm.bridge.ranking.AttributeRanking;
import twinsvm.bridge.ranking.RankedAttribute;
import twinsvm.selection.tuning.SearchResult;
import weka.classifiers.Classifier;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * The pictures of one trained model. One that makes no sense for it is refused in words. One thread
 * at a time may use it.
 */
public final class ModelPlots {
  /** Regions mislead unless this share of the rows lies in the region of their prediction. */
  private static final double FAITHFUL = 0.9;

  private final Subject subject;
  private final @Nullable SearchResult search;
  private @Nullable AttributeRanking ranking;

  /** The data has the attributes that the model was trained on, and may have no rows. */
  public ModelPlots(Object model, Instances data) throws Exception {
    subject = Subjects.of(model, data);
    search = model instanceof Classifier classifier ? Wrapping.of(classifier).search() : null;
    ranking = model instanceof Tuner tuner ? tuner.attributeRanking().orElse(null) : null;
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

  /** The fit if there is one, unless the regions over two attributes show the whole model. */
  public View firstView() throws Exception {
    if (subject.rows().isEmpty() || Axes.usable(subject).isEmpty()) {
      return FitPlot.suits(subject) ? View.FIT : View.TWIN;
    }
    return FitPlot.suits(subject) && (subject.isRegression() || !regionsAreFaithful())
        ? View.FIT
        : View.REGIONS;
  }

  private boolean regionsAreFaithful() throws Exception {
    List<String> names = attributes(PlotRequest.of(View.REGIONS));
    Slice slice =
        Slice.typical(subject, attribute(names.get(0)), second(names.get(1)), Slice.COARSE);
    return slice.others().isEmpty() || RegionsPlot.agreement(subject, slice) >= FAITHFUL;
  }

  public Picture draw(PlotRequest given) throws Exception {
    PlotRequest choice = settle(given);
    ModelPlanes planes = subject.planes().isEmpty() ? null : planes(choice.classes());
    return switch (choice.view()) {
      case FIT -> FitPlot.draw(subject);
      case REGIONS -> regions(choice, planes);
      case TWIN ->
          subject.isRegression()
              ? RegressionPlots.bounds(subject, planes)
              : TwinPlot.draw(subject, required(planes));
      case WEIGHTS ->
          planes != null && planes.isLinear()
              ? WeightsPlot.draw(subject, planes)
              : RankingPlot.draw(subject, ranking());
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

  /** The labels of the classes of each two-class decision that a view can show. */
  List<List<String>> pairs(View view) {
    boolean linear = subject.planes().stream().allMatch(ModelPlanes::isLinear);
    boolean byPair = view == View.REGIONS || view == View.TWIN || (view == View.WEIGHTS && linear);
    return byPair && !subject.isRegression()
        ? subject.planes().stream().map(this::labels).toList()
        : List.of();
  }

  String title(View view) {
    return view == View.REGIONS && subject.isRegression() ? "Effect" : view.title();
  }

  private Picture regions(PlotRequest choice, @Nullable ModelPlanes planes) throws Exception {
    Attribute across = attribute(choice.across());
    Attribute up = second(choice.up());
    if (!subject.isRegression()) {
      return RegionsPlot.draw(subject, Slice.typical(subject, across, up, Slice.FINE), planes);
    }
    Slice slice = Slice.averaged(subject, across, up);
    return up == null
        ? RegressionPlots.curves(subject, slice, planes)
        : RegressionPlots.surface(subject, slice);
  }

  private Attribute attribute(String name) {
    return subject.rows().attribute(name);
  }

  /** The vertical axis, if it is an input. */
  private @Nullable Attribute second(String name) {
    return name.isEmpty() || attribute(name).index() == subject.rows().classIndex()
        ? null
        : attribute(name);
  }

  private List<String> attributes(PlotRequest choice) throws Exception {
    if (Axes.usable(subject).isEmpty()) {
      throw new IllegalArgumentException(
          "Regions need a numeric or nominal input as an axis, and this model has none. The twin"
              + " view needs no axis.");
    }
    String across = Axes.find(subject, choice.across(), false);
    String up = Axes.find(subject, choice.up(), subject.isRegression());
    if (up.isEmpty() && subject.isRegression()) {
      up = subject.rows().classAttribute().name();
    }
    if (subject.isRegression()) {
      return filled(across, up, across.isEmpty() ? byEffect() : List.of());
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

  /** The usable attributes, first those on which the predictions depend most. */
  private List<String> byEffect() throws Exception {
    List<String> usable = Axes.usable(subject).stream().map(Attribute::name).toList();
    Stream<String> ranked = ranking().attributes().stream().map(RankedAttribute::name);
    return Stream.concat(ranked.filter(usable::contains), usable.stream()).toList();
  }

  /** A tuner's own, which its text shows too. Any other model's is measured once. */
  private AttributeRanking ranking() throws Exception {
    if (ranking == null) {
      ranking = RankingPlot.measure(subject);
    }
    return ranking;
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
              + " classes without cells, alone or in a tuner or a FilteredClassifier. The other"
              + " views show any model.");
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
