package twinsvm.bridge.inputs;

import java.util.List;
import java.util.stream.IntStream;
import twinsvm.bridge.options.AttributeRange;
import twinsvm.selection.tuning.Targets;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Training data from which rows are going to be held out, to choose options or to calibrate.
 *
 * @param labelled the indices of the rows with a class and a positive weight
 * @param groups for each of those, a number that it shares with the rows to hold out with it
 */
public record TuningData(Instances data, InputChoice choice, int[] labelled, int[] groups) {

  /** The group attribute is -1 if there is none. */
  public static TuningData of(Instances data, InputChoice choice, int groupAttribute) {
    int[] labelled = IntStream.range(0, data.size()).filter(i -> isLabelled(data.get(i))).toArray();
    List<Instance> rows = IntStream.of(labelled).mapToObj(data::get).toList();
    return new TuningData(
        data, choice, labelled, RowGroups.of(rows, choice.inputs(), groupAttribute));
  }

  private static boolean isLabelled(Instance row) {
    return row.classIndex() >= 0 && !row.classIsMissing() && row.weight() > 0;
  }

  public List<Instance> labelledRows() {
    return IntStream.of(labelled).mapToObj(data::get).toList();
  }

  /** Those of the labelled rows. */
  public Targets answers(boolean weighted) {
    List<Instance> rows = labelledRows();
    return new Targets(
        rows.stream().mapToDouble(Instance::classValue).toArray(),
        rows.stream().mapToDouble(row -> weighted ? row.weight() : 1).toArray(),
        data.classIndex() >= 0 && data.classAttribute().isNominal() ? data.numClasses() : 0,
        groups);
  }

  /** The attributes other than the class that are no inputs, as the option -exclude takes them. */
  public String excluded() {
    boolean[] inputs = choice.inputs();
    return AttributeRange.text(
        IntStream.range(0, inputs.length).filter(a -> !inputs[a] && a != data.classIndex()));
  }

  /** The inputs that are read as text, as the option -text takes them. */
  public String text() {
    return AttributeRange.text(
        IntStream.range(0, choice.text().length).filter(a -> choice.text()[a]));
  }

  public int groupCount() {
    return (int) IntStream.of(groups).distinct().count();
  }
}
