package twinsvm.gui;

import java.awt.Color;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import twinsvm.bridge.ModelPlanes;
import twinsvm.gui.Sketch.Mark;

/** How classes and rows look, which is the same in every picture. */
final class Marks {
  /** A longer legend would leave no room for the plot. */
  private static final int MOST_KEYS = 35;

  /** For every class but one, taken together. */
  private static final Color OTHERS = new Color(0x5A4632);

  private final Subject subject;

  /** A class whose own colour is taken in this picture. */
  private final int displaced;

  Marks(Subject subject) {
    this.subject = subject;
    displaced = ModelPlanes.REST;
  }

  /** Keeps the two sides of these planes apart, even among more classes than there are colours. */
  Marks(Subject subject, ModelPlanes planes) {
    this.subject = subject;
    displaced =
        (planes.second() - planes.first()) % Palette.size() == 0
            ? planes.second()
            : ModelPlanes.REST;
  }

  Color colour(int label) {
    return label == ModelPlanes.REST || label == displaced ? OTHERS : Palette.colour(label);
  }

  /** The more dots, the smaller. */
  static double radius(long count) {
    return count <= 300 ? 3.6 : count <= 1000 ? 3 : 2.4;
  }

  static Mark unlabelled(int rows) {
    return new Mark(Palette.circle(0.85 * radius(rows)), Palette.GREY, Color.WHITE, 0.4);
  }

  private Mark labelled(int label, double radius) {
    return new Mark(
        Palette.marker(Math.floorMod(label, 5), radius), colour(label), Color.WHITE, 0.5);
  }

  /** Rows by their class, over the grey ones that have none, and a ring round each error. */
  void rows(Sketch sketch, double[] xs, double[] ys, double[] labels, IntPredicate wrong) {
    sketch.dots("unlabelled", xs, ys, i -> Double.isNaN(labels[i]), unlabelled(xs.length));
    int[] known =
        IntStream.range(0, xs.length)
            .filter(i -> !Double.isNaN(labels[i]) && !Double.isNaN(xs[i] + ys[i]))
            .toArray();
    double radius = radius(known.length) * (10 * known.length < xs.length ? 1.5 : 1);
    int[] present = Arrays.stream(known).map(i -> (int) labels[i]).distinct().sorted().toArray();
    for (int k = 0; k < present.length; k++) {
      int label = present[k];
      String key = k < MOST_KEYS ? subject.label(label) : "";
      sketch.dots(key, xs, ys, i -> labels[i] == label, labelled(label, radius));
    }
    if (present.length > MOST_KEYS) {
      sketch.say("The legend names " + MOST_KEYS + " of the " + present.length + " classes.");
    }
    IntPredicate marked = i -> !Double.isNaN(labels[i]) && wrong.test(i);
    long errors = Arrays.stream(known).filter(marked).count();
    Mark ring = new Mark(Palette.circle(radius + 2.6), null, Palette.INK, errors > 100 ? 0.6 : 1.1);
    sketch.dots("misclassified (" + errors + " of " + known.length + ")", xs, ys, marked, ring);
  }
}
