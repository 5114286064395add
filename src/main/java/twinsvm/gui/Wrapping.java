package twinsvm.gui;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import twinsvm.bridge.BagClassifier;
import twinsvm.bridge.ForeignScheme;
import twinsvm.bridge.ModelPlanes;
import twinsvm.bridge.SelfTrained;
import twinsvm.bridge.Tuner;
import twinsvm.bridge.meta.Hidden;
import twinsvm.selection.tuning.SearchResult;
import weka.classifiers.Classifier;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.Instance;
import weka.core.Instances;
import weka.filters.Filter;

/**
 * A classifier taken apart, as far as its layers leave the decision to the one inside them.
 *
 * @param layers from the outermost to the core
 * @param filters what a row passes on its way to the core
 */
record Wrapping(List<Classifier> layers, List<Filter> filters) {

  static Wrapping of(Classifier model) {
    List<Classifier> layers = new ArrayList<>();
    List<Filter> filters = new ArrayList<>();
    for (Classifier layer = model; layer != null; layer = inside(layer, filters)) {
      layers.add(layer);
    }
    return new Wrapping(layers, filters);
  }

  private static @Nullable Classifier inside(Classifier layer, List<Filter> filters) {
    if (layer instanceof FilteredClassifier filtered) {
      filters.add(filtered.getFilter());
      return filtered.getClassifier();
    }
    if (layer instanceof Tuner tuner) {
      return tuner.winner() instanceof ForeignScheme foreign ? foreign.model() : tuner.winner();
    }
    Hidden hidden = hidden(layer);
    if (hidden != null) {
      return hidden.base();
    }
    SelfTrained round = ModelPlanes.inside(layer);
    if (round != null) {
      filters.add(round.filter());
      return round.classifier();
    }
    return null;
  }

  Classifier core() {
    return layers.get(layers.size() - 1);
  }

  @Nullable SearchResult search() {
    return layers.stream()
        .filter(Tuner.class::isInstance)
        .map(layer -> ((Tuner) layer).searchResult())
        .findFirst()
        .orElse(null);
  }

  /** Warns that rows which are drawn with their class may have been unlabelled in training. */
  String note() {
    return layers.stream()
        .map(Wrapping::hidden)
        .filter(Objects::nonNull)
        .map(
            hidden ->
                "Labels hidden in training: "
                    + Math.round(hidden.measure("measureNumHidden"))
                    + "; here every row shows its class.")
        .findFirst()
        .orElse("");
  }

  String name() {
    String outer = layers.get(0).getClass().getSimpleName();
    return layers.size() == 1 ? outer : outer + " (" + core().getClass().getSimpleName() + ")";
  }

  /** The core's planes, unless they read bags, or a filter has changed what the classes mean. */
  List<ModelPlanes> planes(Instances data) {
    List<ModelPlanes> planes = core() instanceof BagClassifier ? List.of() : ModelPlanes.of(core());
    return planes.isEmpty() || planes.get(0).header().classAttribute().equals(data.classAttribute())
        ? planes
        : List.of();
  }

  List<Instance> filtered(Instances rows) throws Exception {
    Instances passed = rows;
    for (Filter filter : filters) {
      passed = Filter.useFilter(passed, filter);
    }
    if (passed.size() != rows.size()) {
      throw new IllegalArgumentException(
          "The model's filter adds or removes rows, so the rows cannot be drawn with its planes.");
    }
    return passed;
  }

  private static @Nullable Hidden hidden(Object layer) {
    return ModelPlanes.instanceModel(layer) instanceof Hidden inner ? inner : null;
  }
}
