package twinsvm.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import twinsvm.data.Rows;
import twinsvm.math.Workers;

/** Mapped planes, of which consecutive ones with the same map share its work. */
final class MappedPlanes implements PlaneSet {
  private final List<Run> runs = new ArrayList<>();
  private final int count;

  private record Run(RowMap map, int first, PlaneSet inner) {}

  MappedPlanes(List<MappedPlane> planes) {
    count = planes.size();
    int first = 0;
    for (int p = 1; p <= count; p++) {
      RowMap map = planes.get(first).map();
      if (p == count || !planes.get(p).map().equals(map)) {
        List<Plane> inner = planes.subList(first, p).stream().map(MappedPlane::inner).toList();
        runs.add(new Run(map, first, PlaneSet.of(inner)));
        first = p;
      }
    }
  }

  @Override
  public double[][] values(Rows rows, Workers workers) {
    double[][] values = new double[rows.size()][count];
    for (Run run : runs) {
      double[][] some = run.inner.values(run.map.apply(rows, workers), workers);
      for (int i = 0; i < values.length; i++) {
        System.arraycopy(some[i], 0, values[i], run.first, some[i].length);
      }
    }
    return values;
  }

  /** A kernel's basis is kept in the new coordinates, so only the larger count is known. */
  @Override
  public int rowsKept() {
    Set<double[]> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
    int basis = 0;
    for (Run run : runs) {
      Rows kept = run.map.kept();
      for (int i = 0; i < kept.size(); i++) {
        distinct.add(kept.values(i));
      }
      basis = Math.max(basis, run.inner.rowsKept());
    }
    return Math.max(distinct.size(), basis);
  }
}
