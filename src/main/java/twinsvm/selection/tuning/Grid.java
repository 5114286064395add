package twinsvm.selection.tuning;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The candidates of a search.
 *
 * @param sizes the number of values on each axis
 * @param ordered how many of the first axes run from the smoothest model to the most flexible; the
 *     others are mere choices, the first being preferred
 * @param allowed whether a combination can be fitted
 * @param family equal for candidates so alike that the best can stand for them all
 */
public record Grid(
    List<Integer> sizes, int ordered, Predicate<Point> allowed, Function<Point, ?> family) {
  private static final int DRAWS_PER_POINT = 50;

  /** The number of combinations, allowed or not. */
  double size() {
    return sizes.stream().mapToDouble(Integer::doubleValue).reduce(1, (a, b) -> a * b);
  }

  /** Up to this many distinct candidates, drawn at random. */
  public List<Point> draw(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Set<Point> drawn = new LinkedHashSet<>();
    int wanted = (int) Math.min(count, size());
    for (long k = 0; k < (long) DRAWS_PER_POINT * wanted && drawn.size() < wanted; k++) {
      drawn.add(Point.of(sizes.stream().mapToInt(random::nextInt).toArray()));
    }
    return drawn.stream().filter(allowed).toList();
  }

  /** The more flexible come first, since the best of fewer rows tends to be too smooth. */
  List<Point> neighbours(Point point) {
    List<Point> near = new ArrayList<>();
    for (int step : new int[] {1, -1}) {
      for (int axis = 0; axis < ordered; axis++) {
        near.add(point.moved(axis, step));
      }
    }
    if (ordered >= 2) {
      // A narrower kernel and a higher ridge offset each other, so good models lie on a diagonal.
      near.add(point.moved(0, 1).moved(1, -1));
      near.add(point.moved(0, -1).moved(1, 1));
    }
    for (int axis = ordered; axis < sizes.size(); axis++) {
      for (int index = 0; index < sizes.get(axis); index++) {
        near.add(point.with(axis, index));
      }
    }
    return near.stream().filter(this::holds).toList();
  }

  boolean holds(Point point) {
    return IntStream.range(0, sizes.size())
            .allMatch(axis -> point.on(axis) >= 0 && point.on(axis) < sizes.get(axis))
        && allowed.test(point);
  }

  /** Lower for the smoother model. */
  double flexibility(Point point) {
    return IntStream.range(0, sizes.size())
        .mapToDouble(axis -> point.on(axis) * (axis < ordered ? 1 : 0.01))
        .sum();
  }
}
