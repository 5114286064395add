package twinsvm.files.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.InputStreamStatistics;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import twinsvm.files.Bytes;
import twinsvm.files.Compression;
import twinsvm.files.Notes;
import twinsvm.files.TableOptions;
import twinsvm.files.Words;
import twinsvm.files.table.Grid;
import twinsvm.math.Memory;

/** Opens an Excel workbook, after checking its size and its checksums, and chooses a sheet. */
final class Workbook {
  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] OLD_OFFICE = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};
  private static final Pattern FROM_1904 = Pattern.compile("date1904=[\"'](1|true)[\"']");

  /** The heap that the table of shared strings takes, for each byte of its XML. */
  private static final int STRING_OVERHEAD = 3;

  private long unpacked;
  private long packed;
  private boolean hasSheets;
  private boolean hasStyles;

  /** The library takes only "true" for this, and Excel writes "1". */
  private boolean from1904;

  private Workbook() {}

  static boolean recognises(byte[] start) {
    return Bytes.startsWith(start, ZIP) || Bytes.startsWith(start, OLD_OFFICE);
  }

  /** The sheet that the options name, or else the first visible one with a table. */
  static Grid sheet(Bytes bytes, TableOptions options, Notes notes) throws IOException {
    bytes.verify();
    if (Bytes.startsWith(bytes.start(), OLD_OFFICE)) {
      throw new IOException(
          "This is a workbook in the old .xls format, or one with a password. Save it as .xlsx or"
              + " CSV, without a password.");
    }
    byte[] all;
    try (InputStream stream = bytes.open()) {
      all = stream.readAllBytes();
    }
    Workbook parts = new Workbook();
    parts.inspect(all);
    List<Sheet> sheets;
    try {
      // It holds only memory, and the sheet needs it open.
      ReadableWorkbook book =
          new ReadableWorkbook(
              new ByteArrayInputStream(all), new ReadingOptions(parts.hasStyles, false));
      sheets = book.getSheets().toList();
    } catch (IOException | RuntimeException e) {
      throw SheetGrid.damaged(e);
    }
    return parts.choose(sheets, options, notes);
  }

  private void inspect(byte[] all) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(all)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        inspect(zip, entry, all.length);
      }
    } catch (IOException e) {
      throw SheetGrid.damaged(e);
    }
    if (!hasSheets) {
      throw new IOException(
          "This is a zip archive, or a workbook other than .xlsx. Unpack it, or save it as .xlsx or"
              + " CSV.");
    }
  }

  /** An entry's declared size may be false, so its bytes are counted. */
  private void inspect(ZipFile zip, ZipArchiveEntry entry, long fileSize) throws IOException {
    String name = entry.getName().toLowerCase(Locale.ROOT);
    boolean isIndex = name.matches("(.*/)?workbook\\d*\\.xml");
    hasSheets |= isIndex;
    hasStyles |= name.endsWith("styles.xml");
    if (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED) {
      throw new IOException("unknown compression");
    }
    long before = unpacked;
    try (InputStream raw = zip.getInputStream(entry);
        CheckedInputStream stream = new CheckedInputStream(raw, new CRC32())) {
      byte[] buffer = new byte[Bytes.START];
      for (int count = stream.readNBytes(buffer, 0, buffer.length);
          count > 0;
          count = stream.readNBytes(buffer, 0, buffer.length)) {
        from1904 |= isIndex && FROM_1904.matcher(new String(buffer, 0, count, UTF_8)).find();
        unpacked += count;
        long consumed = packed + ((InputStreamStatistics) raw).getCompressedCount();
        Compression.requireWithinLimit(
            unpacked, Math.min(consumed, fileSize), "save the sheet as CSV");
      }
      packed += entry.getCompressedSize();
      if (stream.getChecksum().getValue() != entry.getCrc()) {
        throw new IOException("wrong checksum");
      }
    }
    if (name.endsWith("sharedstrings.xml")) {
      Memory.require(
          (double) STRING_OVERHEAD * (unpacked - before),
          "The text of this workbook",
          "Save the sheet as CSV");
    }
  }

  private Grid choose(List<Sheet> sheets, TableOptions options, Notes notes) throws IOException {
    List<SheetGrid> candidates = new ArrayList<>();
    for (Sheet sheet : options.getSheet().isEmpty() ? visible(sheets) : named(sheets, options)) {
      SheetGrid grid = new SheetGrid(sheet, from1904, options);
      if (grid.sampleWidth() > 0) {
        candidates.add(grid);
      }
    }
    if (candidates.isEmpty()) {
      throw new IOException(
          "There are no cells to read. Check the loader's -sheet and -skip, or save the workbook"
              + " again.");
    }
    SheetGrid chosen = candidates.get(0);
    for (SheetGrid candidate : candidates) {
      if (candidate.sampleWidth() > 1) {
        chosen = candidate;
        break;
      }
    }
    notes.detected("Excel workbook, sheet " + Words.quote(chosen.name()));
    candidates.remove(chosen);
    if (!candidates.isEmpty()) {
      notes.add(
          "the other sheets are not read: %s. The loader's -sheet chooses one."
              .formatted(Words.list(candidates.stream().map(SheetGrid::name).toList())));
    }
    chosen.measure();
    return chosen;
  }

  private static List<Sheet> visible(List<Sheet> sheets) {
    return sheets.stream()
        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
        .toList();
  }

  private static List<Sheet> named(List<Sheet> sheets, TableOptions options) {
    String given = options.getSheet();
    List<String> names = sheets.stream().map(sheet -> String.valueOf(sheet.getName())).toList();
    int place = names.stream().map(Words::loose).toList().indexOf(Words.loose(given));
    if (place < 0 && given.matches("[0-9]{1,9}")) {
      place = Integer.parseInt(given) - 1;
    }
    if (place < 0 || place >= sheets.size()) {
      throw new IllegalArgumentException(
          "Option -sheet is %s. Give a number from 1 to %d, or one of the names %s."
              .formatted(Words.quote(given), sheets.size(), Words.list(names)));
    }
    return List.of(sheets.get(place));
  }
}
