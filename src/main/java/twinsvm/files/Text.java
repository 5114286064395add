package twinsvm.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;

/** A text that can be read more than once, whatever its encoding. */
public final class Text {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Pattern OTHER_SCRIPT = Pattern.compile("\\P{ASCII}{3}|\\uFFFD");

  /** UTF-32LE's mark starts like UTF-16LE's, so it is tried first. */
  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

  private final Bytes bytes;
  private final Charset charset;
  private final int mark;
  private final Utf8Survey survey;

  private Text(Bytes bytes, Charset charset, int mark, Utf8Survey survey) {
    this.bytes = bytes;
    this.charset = charset;
    this.mark = mark;
    this.survey = survey;
  }

  /** A byte-order mark decides the encoding, then the name given, then the bytes themselves. */
  public static Text of(Bytes bytes, String encoding) throws IOException {
    Text text = detect(bytes, encoding);
    // A survey has read every byte already.
    if (!text.survey.wasTaken()) {
      bytes.verify();
    }
    return text;
  }

  private static Text detect(Bytes bytes, String encoding) throws IOException {
    byte[] start = bytes.start();
    for (Charset charset : MARKED) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (Bytes.startsWith(start, mark)) {
        Utf8Survey survey = charset.equals(UTF_8) ? Utf8Survey.of(bytes) : Utf8Survey.NONE;
        return new Text(bytes, charset, mark.length, survey);
      }
    }
    if (!encoding.equals(TableOptions.AUTO)) {
      return new Text(bytes, charset(encoding), 0, Utf8Survey.NONE);
    }
    // Digits and separators leave every second byte of UTF-16 at zero.
    int even = zeros(start, 0);
    int odd = zeros(start, 1);
    if (Math.max(even, odd) > Math.max(start.length / 8, 8 * Math.min(even, odd))) {
      return new Text(bytes, odd > even ? UTF_16LE : UTF_16BE, 0, Utf8Survey.NONE);
    }
    requireNoBinary(start);
    Utf8Survey survey = Utf8Survey.of(bytes);
    return survey.badLine() > 0 && !survey.accents()
        ? new Text(bytes, WINDOWS, 0, Utf8Survey.NONE)
        : new Text(bytes, UTF_8, 0, survey);
  }

  /** Throws, naming the flag, unless Java can read and write this encoding. */
  static Charset charset(String name) {
    try {
      Charset charset = Charset.forName(name);
      if (charset.canEncode()) {
        return charset;
      }
    } catch (IllegalArgumentException e) {
      throw unknownEncoding(name);
    }
    throw unknownEncoding(name);
  }

  /** Whether Weka's own readers, which take Java's default encoding, would read the same text. */
  public boolean isPlain() {
    return mark == 0
        && charset.equals(UTF_8)
        && (!survey.accents() || Charset.defaultCharset().equals(UTF_8));
  }

  /** The text, followed by the given ending. */
  public BufferedReader open(String ending) throws IOException {
    InputStream stream = new BufferedInputStream(bytes.open(), Bytes.START);
    stream.skipNBytes(mark);
    // Java's plain UTF-16 would start the ending with a mark of its own.
    Charset exact = charset.name().equals("UTF-16") ? UTF_16BE : charset;
    InputStream end = new ByteArrayInputStream(ending.getBytes(exact));
    return new BufferedReader(new InputStreamReader(new SequenceInputStream(stream, end), exact));
  }

  /** Enough of the beginning to tell the format by. */
  public String beginning() throws IOException {
    try (Reader reader = open("")) {
      char[] letters = new char[Bytes.START];
      return new String(letters, 0, IOUtils.read(reader, letters));
    }
  }

  public void requireOneEncoding() {
    if (survey.badLine() > 0) {
      throw new IllegalArgumentException(
          "Line "
              + survey.badLine()
              + " is not valid UTF-8, though other parts are. Retype that line, or name the"
              + " file's encoding with the loader's -encoding.");
    }
  }

  public void describe(Notes notes) throws IOException {
    if (charset.equals(WINDOWS) && OTHER_SCRIPT.matcher(beginning()).find()) {
      notes.add(
          "this may not be Western text. If its letters look wrong, name its code page with the"
              + " loader's -encoding.");
    }
    notes.detected(charset.name() + (mark > 0 ? " with a byte-order mark" : ""));
  }

  private static IllegalArgumentException unknownEncoding(String name) {
    return new IllegalArgumentException(
        "Option -encoding takes auto or a name such as UTF-8, UTF-16LE or windows-1250, but got "
            + Words.quote(name)
            + ".");
  }

  private static void requireNoBinary(byte[] start) {
    int controls = 0;
    for (byte value : start) {
      controls += value > 0 && value < '\t' ? 1 : 0;
    }
    if (controls > start.length / 100 + 1) {
      throw new IllegalArgumentException(
          "This file is binary, and in no known format. Give a CSV, ARFF, LIBSVM, KEEL, .xlsx or"
              + " .mat file.");
    }
  }

  private static int zeros(byte[] bytes, int first) {
    int count = 0;
    for (int k = first; k < bytes.length; k += 2) {
      count += bytes[k] == 0 ? 1 : 0;
    }
    return count;
  }
}
