package twinsvm.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small .xlsx files. In a sheet's text, lines are rows and bars separate the cells. */
public final class Workbooks {
  private static final String RELATION =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String CONTENT =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final List<String> strings = new ArrayList<>();
  private boolean from1904;

  /**
   * Adds a sheet. A cell is a number, a shared string, or has a prefix: "date:" and "code:" before
   * a number in that format, "inline:" before text, "formula:" before a result.
   */
  public Workbooks sheet(String name, String text) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    List<String> lines = text.lines().toList();
    for (int r = 1; r <= lines.size(); r++) {
      xml.append("<row r=\"").append(r).append("\">");
      char column = 'A';
      for (String cell : lines.get(r - 1).split("\\|", -1)) {
        xml.append(cell.isEmpty() ? "" : "<c r=\"%c%d\"%s</c>".formatted(column, r, content(cell)));
        column++;
      }
      xml.append("</row>");
    }
    sheets.put(name, xml + "</sheetData></worksheet>");
    return this;
  }

  /** Counts days as Excel for the Mac did. */
  public Workbooks from1904() {
    from1904 = true;
    return this;
  }

  public byte[] bytes() throws IOException {
    return zip(parts());
  }

  /** The XML of each file in the archive. */
  public Map<String, String> parts() {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder index = new StringBuilder();
    StringBuilder relations = new StringBuilder();
    int n = 0;
    for (Map.Entry<String, String> sheet : sheets.entrySet()) {
      n++;
      index.append(
          "<sheet name=\"%s\" sheetId=\"%d\" r:id=\"r%2$d\"/>".formatted(sheet.getKey(), n));
      relations.append(
          "<Relationship Id=\"r%d\" Type=\"%s/worksheet\" Target=\"worksheets/sheet%1$d.xml\"/>"
              .formatted(n, RELATION));
      parts.put("xl/worksheets/sheet" + n + ".xml", sheet.getValue());
    }
    parts.put(
        "[Content_Types].xml",
        "<Types>"
            + type("workbook", "sheet.main")
            + type("sharedStrings", "sharedStrings")
            + type("styles", "styles")
            + "</Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r=\"%s\"><workbookPr date1904=\"%d\"/><sheets>%s</sheets></workbook>"
            .formatted(RELATION, from1904 ? 1 : 0, index));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    parts.put("xl/sharedStrings.xml", "<sst>" + String.join("", strings) + "</sst>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId=\"164\" formatCode=\"000\"/></numFmts><cellXfs><xf"
            + " numFmtId=\"0\"/><xf numFmtId=\"14\"/><xf"
            + " numFmtId=\"164\"/></cellXfs></styleSheet>");
    return parts;
  }

  public static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        // Tests damage the bytes by position, so they must not depend on the clock.
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static String type(String part, String kind) {
    return "<Override PartName=\"/xl/%s.xml\" ContentType=\"%s%s+xml\"/>"
        .formatted(part, CONTENT, kind);
  }

  private String content(String cell) {
    String value = cell.substring(cell.indexOf(':') + 1);
    return switch (cell.substring(0, cell.indexOf(':') + 1)) {
      case "date:" -> " s=\"1\"><v>" + value + "</v>";
      case "code:" -> " s=\"2\"><v>" + value + "</v>";
      case "inline:" -> " t=\"inlineStr\"><is><t>" + value + "</t></is>";
      case "formula:" -> "><f>1+1</f>" + (value.isEmpty() ? "" : "<v>" + value + "</v>");
      default -> cell.matches("[-0-9.E]+") ? "><v>" + cell + "</v>" : sharedString(cell);
    };
  }

  private String sharedString(String text) {
    strings.add("<si><t>" + text + "</t></si>");
    return " t=\"s\"><v>" + (strings.size() - 1) + "</v>";
  }
}
