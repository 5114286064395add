package twinsvm.bridge.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Utils;
import weka.experiment.PairedCorrectedTTester;
import weka.experiment.ResultMatrixPlainText;

/** A tester for the Experimenter that compares the displayed result sets by their ranks. */
public class RankingTester extends PairedCorrectedTTester {
  private static final long serialVersionUID = 1;

  private static final String TRAINING_TIME = "Elapsed_Time_training";

  private @Nullable Boolean higherIsBetter;

  /** Overrides the direction, which otherwise follows from the column's name. */
  public void prefer(boolean higher) {
    higherIsBetter = higher;
  }

  /** The mean of a column for each data set and displayed result set, without missing values. */
  public Scores scores(int column) throws Exception {
    return table(column).scores();
  }

  /** The same with the standard deviations and the training times. */
  public ResultTable table(int column) throws Exception {
    List<String> all = commandLines();
    Attribute measure = m_Instances.attribute(column);
    if (!measure.isNumeric()) {
      throw new IllegalArgumentException(
          "Column '"
              + measure.name()
              + "' is not numeric. Compare a score such as Percent_correct.");
    }
    int[] shown = IntStream.range(0, getNumResultsets()).filter(this::displayResultset).toArray();
    List<String> lines = Arrays.stream(shown).mapToObj(all::get).toList();
    List<String> labels = hasSchemes() ? SchemeLabels.of(lines) : lines;
    List<Instance> dataSets = firstRows(m_DatasetKeyColumns);
    List<Scores.Scheme> schemes = new ArrayList<>();
    List<String> scoreless = new ArrayList<>();
    for (int k = 0; k < shown.length; k++) {
      int j = shown[k];
      if (dataSets.stream().allMatch(d -> values(j, d, measure).length == 0)) {
        scoreless.add(labels.get(k));
      } else {
        schemes.add(new Scores.Scheme(j + 1, labels.get(k), lines.get(k)));
      }
    }
    Attribute time = m_Instances.attribute(TRAINING_TIME);
    Scores scores =
        new Scores(
            measure.name(),
            higherIsBetter == null ? !Scores.isCost(measure.name()) : higherIsBetter,
            dataSets.stream().map(d -> words(d, m_DatasetKeyColumns)).toList(),
            schemes,
            cells(dataSets, schemes, measure, RankingTester::mean),
            scoreless);
    return new ResultTable(
        scores,
        cells(dataSets, schemes, measure, ResultTable::deviation),
        cells(dataSets, schemes, time, RankingTester::mean));
  }

  private double[][] cells(
      List<Instance> dataSets,
      List<Scores.Scheme> schemes,
      @Nullable Attribute column,
      ToDoubleFunction<double[]> statistic) {
    return dataSets.stream()
        .map(d -> schemes.stream().map(scheme -> values(scheme.number() - 1, d, column)))
        .map(row -> row.mapToDouble(statistic).toArray())
        .toArray(double[][]::new);
  }

  /** The finite values of the runs and folds. */
  private double[] values(int resultset, Instance dataSet, @Nullable Attribute column) {
    List<Instance> rows = m_Resultsets.get(resultset).dataset(dataSet);
    return rows == null || column == null
        ? new double[0]
        : rows.stream().mapToDouble(row -> row.value(column)).filter(Double::isFinite).toArray();
  }

  private static double mean(double[] values) {
    return MidRanks.rounded(Arrays.stream(values).average().orElse(Double.NaN));
  }

  /** The name and options of each result set, without Weka's quoting and version number. */
  public List<String> commandLines() throws Exception {
    if (!m_ResultsetsValid) {
      prepareData();
    }
    return firstRows(m_ResultsetKeyColumns).stream()
        .map(row -> words(row, m_ResultsetKeyColumns))
        .toList();
  }

  /** The first row with each key, which is Weka's order too. Its own lists are closed to us. */
  private List<Instance> firstRows(int[] keyColumns) {
    Map<List<Double>, Instance> first = new LinkedHashMap<>();
    for (Instance row : m_Instances) {
      first.putIfAbsent(Arrays.stream(keyColumns).mapToObj(row::value).toList(), row);
    }
    return List.copyOf(first.values());
  }

  private boolean hasSchemes() {
    return m_ResultsetKeyColumns.length > 0
        && m_Instances.attribute(m_ResultsetKeyColumns[0]).name().equals("Key_Scheme");
  }

  private String words(Instance row, int[] columns) {
    List<String> words = new ArrayList<>();
    for (int c : columns) {
      Attribute key = m_Instances.attribute(c);
      if (columns.length == 1 || !key.name().equals("Key_Scheme_version_ID")) {
        String word = key.isNumeric() ? row.toString(c) : row.stringValue(c);
        // Weka escapes the data set's name once more than the file's format needs.
        words.add(key.name().equals("Key_Dataset") ? Utils.unbackQuoteChars(word) : word);
      }
    }
    return String.join(" ", words).strip();
  }

  /** The verdict, the means and every test. The base matters only to Weka's own table. */
  @Override
  public String multiResultsetFull(int baseResultset, int comparisonColumn) throws Exception {
    ResultTable table = table(comparisonColumn);
    Scores scores = table.scores();
    RankText text = new RankText(scores);
    boolean plain =
        m_ResultMatrix instanceof ResultMatrixPlainText && !m_ShowStdDevs && m_SortColumn < 0;
    String means =
        plain
            ? table.text()
            : "The marks in this table are corrected t-tests against the base, not rank tests.\n"
                + super.multiResultsetFull(baseResultset, comparisonColumn);
    if (!scores.canBeRanked()) {
      return String.join("\n", Verdict.withoutRanks(table), text.title(), means, text.key());
    }
    Ranking ranking = new Ranking(scores, getSignificanceLevel());
    return String.join(
        "\n",
        Verdict.of(ranking),
        text.title(),
        means,
        text.ranks(ranking),
        text.inferences(ranking),
        text.pairs(ranking),
        text.key());
  }

  /** Wilcoxon's test of every pair, with Holm's adjustment. */
  @Override
  public String multiResultsetSummary(int comparisonColumn) throws Exception {
    Ranking ranking = new Ranking(scores(comparisonColumn), getSignificanceLevel());
    RankText text = new RankText(ranking.scores());
    return String.join("\n", text.title(), text.inferences(ranking), text.key());
  }

  /** The mean ranks, with Friedman's, Iman and Davenport's and Nemenyi's tests. */
  @Override
  public String multiResultsetRanking(int comparisonColumn) throws Exception {
    Ranking ranking = new Ranking(scores(comparisonColumn), getSignificanceLevel());
    RankText text = new RankText(ranking.scores());
    return String.join("\n", text.title(), text.ranks(ranking), text.key());
  }

  @Override
  public String getDisplayName() {
    return "Rank tests (twinSVM)";
  }

  @Override
  public String getToolTipText() {
    return "Ranks the schemes on each data set: Friedman, Nemenyi, and Wilcoxon with Holm";
  }
}
