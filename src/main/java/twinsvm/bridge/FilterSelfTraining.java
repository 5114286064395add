package twinsvm.bridge;

import java.util.Arrays;
import java.util.function.Supplier;
import twinsvm.bridge.inputs.Exclusion;
import twinsvm.bridge.options.Options;
import twinsvm.data.LabelledRows;
import twinsvm.method.semi.PseudoLabels;
import weka.core.Instances;
import weka.filters.Filter;

/**
 * The loop of IST-TSVM (Xu et al., 2019). Each round fits a copy of the filter on the rows that
 * have a label by then, trains a classifier on all the filtered rows, and chooses its labels
 * afresh.
 *
 * @param scheme gives each round's classifier its options and its log
 */
public record FilterSelfTraining(
    KernelClassifier scheme, Supplier<KernelClassifier> learner, Filter filter) {

  public SelfTrained fit(Instances data, double share, int rounds) throws Exception {
    if (!scheme.getTextAttributes().isBlank()) {
      throw new IllegalArgumentException(
          "Option -text does not apply behind a filter. Drop it, and let -F turn the text into"
              + " words, as StringToWordVector does.");
    }
    Instances rows = new Instances(data, data.size());
    for (int i : Training.Use.of(data, true, false).rowsOf(data)) {
      rows.add(data.get(i));
      rows.lastInstance().setWeight(1);
    }
    int[] given =
        rows.stream()
            .mapToInt(
                row -> row.classIsMissing() ? LabelledRows.UNLABELLED : (int) row.classValue())
            .toArray();
    if (Arrays.stream(given).allMatch(label -> label == LabelledRows.UNLABELLED)) {
      // The classifier has the words for this, where a filter may not.
      classifier().buildClassifier(data);
    }
    SelfTrained model = round(rows, given, given, 1);
    PseudoLabels verdicts = PseudoLabels.of(given, model.distributions(rows));
    for (int round = 2; round <= rounds; round++) {
      int[] labels = verdicts.extended(share);
      if (Arrays.equals(labels, given)) {
        break;
      }
      SelfTrained next = round(rows, given, labels, round);
      PseudoLabels earlier = verdicts;
      verdicts = PseudoLabels.of(given, next.distributions(rows));
      if (verdicts.isMuchWorseThan(earlier)) {
        break;
      }
      model = next;
      if (verdicts.repeats(earlier)) {
        break;
      }
    }
    return model;
  }

  private SelfTrained round(Instances rows, int[] given, int[] labels, int number)
      throws Exception {
    Instances all = new Instances(rows);
    Instances labelled = new Instances(rows, 0);
    for (int i = 0; i < labels.length; i++) {
      if (labels[i] != LabelledRows.UNLABELLED) {
        if (given[i] == LabelledRows.UNLABELLED) {
          all.get(i).setClassValue(labels[i]);
        }
        labelled.add(all.get(i));
      }
    }
    Filter fitted = Exclusion.before(Filter.makeCopy(filter), scheme.getExcluded());
    fitted.setInputFormat(labelled);
    Filter.useFilter(labelled, fitted);
    SelfTrained model =
        new SelfTrained(fitted, classifier(), SemiSupervisedClassifier.counts(given), number);
    Instances filtered = model.filtered(all);
    if (filtered.classIndex() < 0 || !filtered.classAttribute().equals(rows.classAttribute())) {
      throw new IllegalArgumentException(
          "The filter (-F) changes the class attribute. Use one that changes only the others.");
    }
    model.classifier().buildClassifier(filtered);
    return model;
  }

  private KernelClassifier classifier() {
    KernelClassifier fresh = learner.get();
    Options.specs(fresh).forEach(spec -> spec.set(fresh, spec.get(scheme)));
    // The whole loop is calibrated, on given labels alone.
    fresh.setCalibrationFolds(0);
    // The filter has removed the excluded attributes.
    fresh.setExcluded("");
    fresh.setLog(scheme.getLog());
    return fresh;
  }
}
