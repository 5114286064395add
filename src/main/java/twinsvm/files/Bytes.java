package twinsvm.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Bytes that can be read more than once. */
public interface Bytes {
  /** Enough of the beginning to tell a format or an encoding by. */
  int START = 1 << 16;

  InputStream open() throws IOException;

  /** Throws if the bytes cannot be read to their end, as those of a compressed file may not. */
  default void verify() throws IOException {}

  default byte[] start() throws IOException {
    try (InputStream stream = open()) {
      return stream.readNBytes(START);
    }
  }

  /** The bytes of a file. Those of a pipe are kept, since it can be read only once. */
  static Bytes of(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("This is a folder. Name a file in it.");
    }
    if (!Files.isReadable(file)) {
      throw new IOException(
          Files.exists(file)
              ? "You have no permission to read this file."
              : "There is no such file. Check its path.");
    }
    return Files.isRegularFile(file)
        ? () -> Files.newInputStream(file)
        : of(Files.newInputStream(file));
  }

  /** Reads the stream to its end, and closes it. */
  static Bytes of(InputStream stream) throws IOException {
    try (stream) {
      byte[] all = stream.readAllBytes();
      return () -> new ByteArrayInputStream(all);
    }
  }

  static boolean startsWith(byte[] bytes, byte[] start) {
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }
}
