package twinsvm.solver;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import twinsvm.math.Vectors;

/** A convex loss made of linear and quadratic pieces, with optional hard bounds on the score. */
public final class PiecewiseLoss implements Loss, Serializable {
  private static final long serialVersionUID = 1;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Piece k holds between knots k - 1 and k. */
  private final double[] knots;

  private final Piece[] pieces;
  private final double lowest;
  private final double highest;
  private final double largestJump;

  /** constant + linear t + square t^2 / 2. */
  private record Piece(double constant, double linear, double square) implements Serializable {
    private static final long serialVersionUID = 1;

    double slope(double t) {
      return linear + square * t;
    }

    double value(double t) {
      return constant + t * (linear + square * t / 2);
    }
  }

  /** The slope and curvature of a loss's Moreau envelope at a point. One per thread, reused. */
  public static final class Local {
    public double slope;
    public double curvature;
  }

  /** Where two lines meet, with their slopes. */
  public record Kink(double score, double leftSlope, double rightSlope) {}

  private PiecewiseLoss(double[] knots, Piece[] pieces, double lowest, double highest) {
    this.knots = knots;
    this.pieces = pieces;
    this.lowest = lowest;
    this.highest = highest;
    double jump = isBounded() ? 1 : 0;
    for (int k = 0; k < knots.length; k++) {
      double before = pieces[k].slope(knots[k]);
      double after = pieces[k + 1].slope(knots[k]);
      double rounding = 1e-12 * (Math.abs(pieces[k].linear) + Math.abs(pieces[k + 1].linear));
      jump = after - before > rounding ? Math.max(jump, after - before) : jump;
    }
    largestJump = jump;
  }

  static PiecewiseLoss quadratic(double linear, double square) {
    Piece[] only = {new Piece(0, linear, square)};
    return new PiecewiseLoss(new double[0], only, -INFINITY, INFINITY);
  }

  /** 0 up to the origin, and linear t + square t^2 / 2 beyond it. */
  static PiecewiseLoss ramp(double linear, double square) {
    Piece[] both = {new Piece(0, 0, 0), new Piece(0, linear, square)};
    return new PiecewiseLoss(new double[] {0}, both, -INFINITY, INFINITY);
  }

  /** The Moreau envelope of slope max(t, 0), with the parameter mu. */
  static PiecewiseLoss roundedRamp(double slope, double mu) {
    if (mu == 0) {
      return ramp(slope, 0);
    }
    Piece[] three = {
      new Piece(0, 0, 0), new Piece(0, 0, 1 / mu), new Piece(-slope * slope * mu / 2, slope, 0)
    };
    return new PiecewiseLoss(new double[] {0, slope * mu}, three, -INFINITY, INFINITY);
  }

  PiecewiseLoss within(double low, double high) {
    return new PiecewiseLoss(knots, pieces, low, high);
  }

  @Override
  public PiecewiseLoss below(double level) {
    Piece[] moved = mapped(p -> new Piece(p.value(-level), p.slope(-level), p.square));
    return new PiecewiseLoss(Vectors.shifted(knots, level), moved, lowest + level, highest + level);
  }

  @Override
  public PiecewiseLoss above(double level) {
    double[] mirroredKnots = new double[knots.length];
    Arrays.setAll(mirroredKnots, k -> -knots[knots.length - 1 - k]);
    Piece[] flipped = mapped(p -> new Piece(p.constant, -p.linear, p.square));
    Piece[] mirrored = new Piece[pieces.length];
    Arrays.setAll(mirrored, k -> flipped[knots.length - k]);
    return new PiecewiseLoss(mirroredKnots, mirrored, -highest, -lowest).below(level);
  }

  @Override
  public PiecewiseLoss times(double factor) {
    Piece[] scaled =
        mapped(p -> new Piece(factor * p.constant, factor * p.linear, factor * p.square));
    return new PiecewiseLoss(knots, scaled, lowest, highest);
  }

  public PiecewiseLoss plus(PiecewiseLoss other) {
    double[] merged =
        DoubleStream.concat(Arrays.stream(knots), Arrays.stream(other.knots))
            .map(knot -> knot + 0.0) // -0 and 0 are one knot
            .sorted()
            .distinct()
            .toArray();
    Piece[] sums = new Piece[merged.length + 1];
    for (int k = 0; k < sums.length; k++) {
      double end = k < merged.length ? merged[k] : INFINITY;
      Piece a = pieceAt(end);
      Piece b = other.pieceAt(end);
      sums[k] = new Piece(a.constant + b.constant, a.linear + b.linear, a.square + b.square);
    }
    return new PiecewiseLoss(
        merged, sums, Math.max(lowest, other.lowest), Math.min(highest, other.highest));
  }

  /** The value at the nearest score that the hard bounds allow. */
  @Override
  public double value(double score) {
    double t = clamp(score);
    return pieceAt(t).value(t);
  }

  /** The slope from the left. */
  @Override
  public double slope(double score) {
    return pieceAt(score).slope(score);
  }

  @Override
  public double curvature(double score) {
    return pieceAt(score).square;
  }

  /**
   * The envelope min_t loss(t) + (t - v)^2 / (2 step) at v. The minimiser, or prox, is v minus step
   * times the slope. A step of 0 gives the loss itself.
   */
  void envelope(double v, double step, Local out) {
    int k = 0;
    while (k < knots.length && v - knots[k] >= step * pieces[k].slope(knots[k])) {
      k++;
    }
    Piece piece = pieces[k];
    double shrink = piece.square == 0 ? 1 : 1 / (1 + step * piece.square);
    out.slope = piece.slope(v) * shrink;
    out.curvature = piece.square * shrink;
    double prox = v - step * out.slope;
    double stop = clamp(k > 0 && prox < knots[k - 1] ? knots[k - 1] : prox);
    if (stop != prox && step > 0) {
      out.curvature = 1 / step;
      out.slope = (v - stop) * out.curvature;
    }
  }

  /** The convex conjugate, for a slope that the loss attains. */
  double conjugate(double slope) {
    double t = clamp(pointOfSlope(slope));
    return slope * t - pieceAt(t).value(t);
  }

  /** A row's share of the duality gap: 0 just when the slope belongs to the score. */
  double gap(double score, double slope) {
    double t = clamp(score);
    double outside = Math.abs(score - t);
    double fenchel = pieceAt(t).value(t) + conjugate(slope) - slope * t;
    return Math.max(0, fenchel) + outside * (Math.abs(slope) + outside);
  }

  /** The nearest slope that the loss attains. */
  double attainable(double slope) {
    Piece first = pieces[0];
    Piece last = pieces[knots.length];
    double least = first.square > 0 || lowest > -INFINITY ? -INFINITY : first.linear;
    double most = last.square > 0 || highest < INFINITY ? INFINITY : last.linear;
    return Math.max(least, Math.min(most, slope));
  }

  /** Null unless the loss is just two lines. */
  @Nullable Kink onlyKink() {
    return knots.length == 1 && pieces[0].square == 0 && pieces[1].square == 0 && !isBounded()
        ? new Kink(knots[0], pieces[0].linear, pieces[1].linear)
        : null;
  }

  /** The largest rise of the slope at a kink; 0 for a smooth loss. */
  double largestJump() {
    return largestJump;
  }

  /** The distance to the nearest knot or bound. */
  double distanceToKink(double score) {
    double distance = Math.min(Math.abs(score - lowest), Math.abs(score - highest));
    for (double knot : knots) {
      distance = Math.min(distance, Math.abs(score - knot));
    }
    return distance;
  }

  /** Whether the curvature is the same everywhere, and not 0. */
  public boolean isSquare() {
    return knots.length == 0 && !isBounded() && pieces[0].square > 0;
  }

  public boolean isBounded() {
    return lowest > -INFINITY || highest < INFINITY;
  }

  private double pointOfSlope(double slope) {
    for (int k = 0; k < pieces.length; k++) {
      Piece piece = pieces[k];
      double start = k > 0 ? knots[k - 1] : lowest;
      if (piece.square > 0) {
        double t = (slope - piece.linear) / piece.square;
        if (k == knots.length || t < knots[k]) {
          return Math.max(t, start);
        }
      } else if (piece.linear >= slope && start > -INFINITY) {
        return start;
      }
    }
    return highest < INFINITY ? highest : knots.length > 0 ? knots[knots.length - 1] : 0;
  }

  private Piece pieceAt(double t) {
    int k = 0;
    while (k < knots.length && t > knots[k]) {
      k++;
    }
    return pieces[k];
  }

  private double clamp(double t) {
    return t < lowest ? lowest : t > highest ? highest : t;
  }

  private Piece[] mapped(UnaryOperator<Piece> change) {
    Piece[] result = new Piece[pieces.length];
    Arrays.setAll(result, k -> change.apply(pieces[k]));
    return result;
  }
}
