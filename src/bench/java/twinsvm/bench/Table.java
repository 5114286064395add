package twinsvm.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Rows of results. The first cell names its row. */
public final class Table {
  private final List<String> header;
  private final List<List<String>> rows = new ArrayList<>();

  public Table(String... header) {
    this.header = List.of(header);
  }

  /** Adds a row, and shows it as progress. Doubles get three digits, and NaN a dash. */
  public void add(Object... cells) {
    rows.add(Stream.of(cells).map(Table::format).toList());
    System.out.println("   " + String.join(" | ", rows.get(rows.size() - 1)));
  }

  /** A ratio, such as "8.25x". */
  public static String times(double ratio) {
    return format(ratio) + (Double.isFinite(ratio) ? "x" : "");
  }

  /** A share from 0 to 1, as a percentage. */
  public static String percent(double share) {
    return String.format(Locale.ROOT, "%.2f", 100 * share);
  }

  private static String format(Object cell) {
    if (cell instanceof Double value) {
      return Double.isFinite(value)
          ? BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString()
          : "-";
    }
    return cell instanceof Number ? String.format(Locale.ROOT, "%,d", cell) : cell.toString();
  }

  String text() {
    List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
    StringBuilder text = new StringBuilder();
    for (List<String> row : all) {
      for (int c = 0; c < row.size(); c++) {
        int column = c;
        int width =
            all.stream()
                .mapToInt(r -> column < r.size() ? r.get(column).length() : 0)
                .max()
                .orElse(0);
        text.append(row.get(c)).append(" ".repeat(width + 2 - row.get(c).length()));
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** The rows of an earlier form of this table, replaced or followed by the new ones. */
  String markdown(String earlier) {
    Map<String, String> kept = new LinkedHashMap<>();
    earlier
        .lines()
        .filter(line -> line.startsWith("| "))
        .skip(1)
        .forEach(line -> kept.put(line.split(" \\| ")[0].substring(2), line + "\n"));
    StringBuilder fresh = new StringBuilder();
    for (List<String> row : rows) {
      if (kept.replace(row.get(0), line(row)) == null) {
        fresh.append(line(row));
      }
    }
    return line(header)
        + "|---".repeat(header.size())
        + "|\n"
        + String.join("", kept.values())
        + fresh;
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
