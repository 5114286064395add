package twinsvm.bridge.inputs;

import weka.classifiers.Classifier;
import weka.classifiers.meta.FilteredClassifier;
import weka.filters.Filter;
import weka.filters.MultiFilter;
import weka.filters.unsupervised.attribute.Remove;

/** Applies the option -exclude to filters and classifiers that get whole rows from a scheme. */
public final class Exclusion {
  private Exclusion() {}

  public static Filter before(Filter filter, String range) {
    if (range.isBlank()) {
      return filter;
    }
    MultiFilter both = new MultiFilter();
    both.setFilters(new Filter[] {removal(range), filter});
    return both;
  }

  public static Classifier before(Classifier classifier, String range) {
    if (range.isBlank()) {
      return classifier;
    }
    FilteredClassifier both = new FilteredClassifier();
    both.setFilter(removal(range));
    both.setClassifier(classifier);
    return both;
  }

  private static Remove removal(String range) {
    Remove remove = new Remove();
    remove.setAttributeIndices(range);
    return remove;
  }
}
