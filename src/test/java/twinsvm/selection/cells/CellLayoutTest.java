package twinsvm.selection.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twinsvm.data.Group;
import twinsvm.data.RowShard;
import twinsvm.data.Rows;
import twinsvm.math.Vectors;
import twinsvm.math.Workers;
import twinsvm.solver.dispatch.Landmarks;
import twinsvm.testing.Data;

/** Which rows each cell gets. */
class CellLayoutTest {
  private static final int ROWS = 3000;
  private static final CellPlan PLAN = new CellPlan(ROWS, 500, Landmarks.AUTOMATIC, 2);
  private static final Workers WORKERS = new Workers(2);

  @ParameterizedTest
  @ValueSource(strings = {"even", "heavy tails", "wide and sparse"})
  void cellsAreFullAndHoldTheRowsOfTheirRegion(String shape) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] heavy = new double[ROWS][];
    Arrays.setAll(heavy, i -> random.doubles(3).map(u -> Math.tan(Math.PI * u)).toArray());
    Rows rows =
        switch (shape) {
          case "even" -> Data.rows(ROWS, 4, 1, 1);
          case "heavy tails" -> Rows.dense(heavy, 3);
          default -> Data.rows(ROWS, 400, 0.03, 1);
        };
    RowShard data = shard(rows, IntStream.range(0, ROWS).mapToDouble(i -> i % 2).toArray());
    CellLayout layout = layout(data);
    List<int[]> members = layout.members(data, WORKERS);
    assertThat(members)
        .hasSizeBetween(2 * PLAN.count() / 3, 2 * PLAN.count())
        .allSatisfy(own -> assertThat(own).hasSize(500).isSorted());
    assertThat(IntStream.range(0, ROWS))
        .allMatch(i -> Arrays.binarySearch(members.get(layout.regions().home(rows, i)), i) >= 0);
  }

  @Test
  void everyCellMeetsBothOfTwoClasses() {
    Rows rows = Data.rows(ROWS, 2, 1, 2);
    double[] labels = new double[ROWS];
    Arrays.setAll(labels, i -> i < 5 ? 1 : 0);
    RowShard data = shard(rows, labels);
    assertThat(layout(data).members(data, WORKERS))
        .allSatisfy(own -> assertThat(Vectors.select(labels, own)).contains(0, 1));
  }

  @Test
  void copiesOfARowAreThinnedAndKeepTheirWeight() {
    int distinct = 1000;
    int[] repeats = IntStream.range(0, ROWS).map(i -> i < distinct ? i : 0).toArray();
    double[] labels = IntStream.range(0, ROWS).mapToDouble(i -> i % 100 == 0 ? 1 : 0).toArray();
    RowShard data = shard(Data.rows(distinct, 3, 1, 3).select(repeats), labels);
    List<int[]> members = layout(data).members(data, WORKERS);
    assertThat(members).anyMatch(own -> own.length > ROWS - distinct);
    for (int[] own : members) {
      Group fitted = PLAN.fitted(data, own);
      assertThat(fitted.size()).isLessThanOrEqualTo(625);
      IntPredicate single = i -> i > 0 && i < distinct;
      assertThat(Arrays.stream(fitted.rows()).filter(single).toArray())
          .isEqualTo(Arrays.stream(own).filter(single).toArray());
      assertThat(fitted.totalWeight()).isCloseTo(own.length, within(1e-6));
      assertThat(fitted.times(labels).totalWeight())
          .isCloseTo(Vectors.sum(Vectors.select(labels, own)), within(1e-6));
    }
  }

  @Test
  void tooManyCellsAreRefused() {
    RowShard data = shard(Data.rows(1, 1, 1, 1), new double[1]);
    CellPlan plan = new CellPlan(1_000_000, 100, Landmarks.AUTOMATIC, 2);
    assertThatThrownBy(() -> CellLayout.of(count -> data, plan, 1, WORKERS))
        .hasMessageContainingAll("20000", "Raise -cell-size");
  }

  private static CellLayout layout(RowShard data) {
    return CellLayout.of(count -> data, PLAN, 1, WORKERS);
  }

  private static RowShard shard(Rows rows, double[] labels) {
    return new RowShard(rows, Vectors.filled(rows.size(), 1), labels);
  }
}
