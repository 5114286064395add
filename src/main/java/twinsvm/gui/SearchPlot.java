package twinsvm.gui;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import twinsvm.gui.Sketch.Mark;
import twinsvm.selection.tuning.Metric;
import twinsvm.selection.tuning.SearchResult;
import twinsvm.selection.tuning.SearchResult.Candidate;

/** A tuner's scores over two of the options that it searched. */
final class SearchPlot {
  private static final String SCHEME = "scheme";
  private static final Color FAILED = new Color(0xDDDDDD);

  private final SearchResult search;
  private final List<Direction> directions = new ArrayList<>();

  /** An option of which more than one value was tried. */
  private record Direction(String name, List<String> values, Function<Candidate, String> value) {
    int place(Candidate candidate) {
      return values.indexOf(value.apply(candidate));
    }

    Span span() {
      String flags =
          name.isEmpty() || name.equals(SCHEME) ? name : "Option -" + name.replace("=", " = -");
      return Span.bands(flags, values.stream().map(v -> name.isEmpty() ? "" : brief(v)).toList());
    }
  }

  SearchPlot(SearchResult search) {
    this.search = search;
    for (int k = 0; k < search.axes().size(); k++) {
      int axis = k;
      add(search.axes().get(k).name(), search.axes().get(k).values(), c -> c.values().get(axis));
    }
    add(SCHEME, List.of(), Candidate::scheme);
    if (directions.isEmpty()) {
      throw new IllegalArgumentException(
          "The tuner compared no settings, since the data or its -budget was too small for that.");
    }
  }

  private void add(String name, List<String> order, Function<Candidate, String> value) {
    List<String> tried = search.candidates().stream().map(value).distinct().sorted().toList();
    List<String> values = new ArrayList<>(order);

    tried.stream().filter(v -> !order.contains(v)).forEach(values::add);
    if (tried.size() > 1) {
      directions.add(new Direction(name, values, value));
    }
  }

  /** The options that varied. The first two change places, as kernels need the roomier axis. */
  List<String> ranked() {
    List<String> names = new ArrayList<>(directions.stream().map(Direction::name).toList());
    if (names.size() > 1) {
      Collections.swap(names, 0, 1);
    }
    return names;
  }

  Picture draw(String tuner, String acrossName, String upName) {
    Direction across = direction(acrossName);
    Direction up = direction(upName);
    Map<List<Integer>, Candidate> cells = new LinkedHashMap<>();
    search.candidates().forEach(c -> cells.putIfAbsent(List.of(across.place(c), up.place(c)), c));
    Candidate winner = search.candidates().get(0);
    double[] scores =
        cells.values().stream().filter(SearchPlot::counts).mapToDouble(this::score).toArray();
    Metric metric = search.metric();
    Span range = Span.around(metric.title() + (isShare() ? " (%)" : ""), contenders(scores));
    List<Color> shades =
        IntStream.range(0, Sketch.SHADES)
            .mapToObj(k -> Palette.scale(merit(k / (Sketch.SHADES - 1.0))))
            .toList();
    Sketch sketch = new Sketch(across.span(), up.span());
    for (Candidate best : cells.values()) {
      double share = (score(best) - range.low()) / (range.high() - range.low());
      int shade = Math.max(0, Math.min(Sketch.SHADES - 1, (int) (share * Sketch.SHADES)));
      Color fill = counts(best) ? shades.get(shade) : FAILED;
      int x = across.place(best);
      int y = up.place(best);
      sketch.area(tile(x, y, best.rows() == winner.rows() ? 0.47 : 0.33), fill);
      Color ink = counts(best) && merit(share) < 0.55 ? Color.WHITE : Palette.INK;
      sketch.textIfItFits(words(best), x, y, ink);
    }
    sketch.line(
        "winner",
        new Path2D.Double(tile(across.place(winner), up.place(winner), 0.47)),
        Palette.colour(1),
        Style.solid(3.5));
    explain(sketch, cells.values(), winner);
    sketch.scale(range, shades);
    return sketch.picture(tuner + ": search");
  }

  /** All but the worst eighth, since one hopeless setting would give the rest a single colour. */
  private double[] contenders(double[] scores) {
    double[] rising = Arrays.stream(scores).sorted().toArray();
    int worst = rising.length / 8;
    return isShare()
        ? Arrays.copyOfRange(rising, worst, rising.length)
        : Arrays.copyOf(rising, rising.length - worst);
  }

  private void explain(Sketch sketch, Collection<Candidate> shown, Candidate winner) {
    sketch.say(
        search.candidates().size()
            + " settings were tried"
            + (shown.size() < search.candidates().size()
                ? "; a tile shows the best one with its two values."
                : ".")
            + " Lighter is better, and the worst share the darkest colour. These scores chose the"
            + " winner, so they are no test estimate.");
    boolean beaten =
        shown.stream()
            .filter(c -> counts(c) && c.rows() == winner.rows())
            .anyMatch(c -> merit(c.score()) > merit(winner.score()));
    sketch.say(beaten ? "Near ties go to the better calibrated or smoother model." : "");
    sketch.key("scored on " + winner.rows() + " rows", square(7, Palette.scale(0.5)));
    if (shown.stream().anyMatch(c -> c.rows() < winner.rows())) {
      sketch.key("dropped after a trial on fewer rows", square(4, Palette.scale(0.5)));
    }
    if (!shown.stream().allMatch(SearchPlot::counts)) {
      sketch.key("collapsed or failed", square(7, FAILED));
    }
    sketch.key("not tried", square(7, Color.WHITE));
  }

  private Direction direction(String name) {
    if (name.isEmpty()) {
      return new Direction("", List.of(""), candidate -> "");
    }
    return directions.stream()
        .filter(direction -> direction.name.equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The search did not vary '"
                        + name
                        + "'. Choose from: "
                        + String.join(", ", ranked())
                        + "."));
  }

  private static boolean counts(Candidate candidate) {
    return !candidate.collapsed() && Double.isFinite(candidate.score());
  }

  private boolean isShare() {
    return search.metric().higherIsBetter();
  }

  private double score(Candidate candidate) {
    return (isShare() ? 100 : 1) * candidate.score();
  }

  private double merit(double share) {
    return search.metric().higherIsBetter() ? share : 1 - share;
  }

  private String words(Candidate candidate) {
    if (!counts(candidate)) {
      return "–";
    }
    return isShare()
        ? String.format(Locale.ROOT, "%.1f", score(candidate))
        : Style.number(score(candidate));
  }

  private static String brief(String value) {
    return value.isEmpty() ? "none" : value.replaceFirst("^(weka[a-zA-Z.]*)?\\.(?=[A-Z])", "");
  }

  private static Rectangle2D tile(double x, double y, double half) {
    return new Rectangle2D.Double(x - half, y - half, 2 * half, 2 * half);
  }

  private static Mark square(double half, Color fill) {
    return new Mark(tile(0, 0, half), fill, Palette.GREY, 0.8);
  }
}
