package twinsvm.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;

/**
 * How well some bytes read as UTF-8.
 *
 * @param accents whether there is a valid character beyond ASCII
 * @param badLine the first line with an invalid byte, or 0
 */
record Utf8Survey(boolean wasTaken, boolean accents, long badLine) {
  static final Utf8Survey NONE = new Utf8Survey(false, false, 0);

  /** A code that is no character. The usual replacement may well stand in a valid file. */
  private static final char INVALID = 0xFFFF;

  static Utf8Survey of(Bytes bytes) throws IOException {
    CharsetDecoder decoder =
        UTF_8
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .replaceWith(String.valueOf(INVALID));
    boolean accents = false;
    long line = 1;
    long badLine = 0;
    try (Reader reader = new InputStreamReader(bytes.open(), decoder)) {
      char[] letters = new char[1 << 16];
      for (int count = reader.read(letters); count >= 0; count = reader.read(letters)) {
        for (int k = 0; k < count; k++) {
          line += letters[k] == '\n' ? 1 : 0;
          accents |= letters[k] > 0x7F && letters[k] != INVALID;
          badLine = badLine == 0 && letters[k] == INVALID ? line : badLine;
        }
      }
    }
    return new Utf8Survey(true, accents, badLine);
  }
}
