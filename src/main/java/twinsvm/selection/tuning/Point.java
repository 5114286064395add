package twinsvm.selection.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A candidate: the index of its value on each axis of a {@link Grid}. */
public record Point(List<Integer> indices) {

  public static Point of(int... indices) {
    return new Point(IntStream.of(indices).boxed().toList());
  }

  public int on(int axis) {
    return indices.get(axis);
  }

  Point with(int axis, int index) {
    List<Integer> changed = new ArrayList<>(indices);
    changed.set(axis, index);
    return new Point(List.copyOf(changed));
  }

  Point moved(int axis, int steps) {
    return with(axis, on(axis) + steps);
  }
}
