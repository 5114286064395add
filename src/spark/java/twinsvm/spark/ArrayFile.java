package twinsvm.spark;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A temporary file of arrays. It is made when first needed, and is gone when closed. */
final class ArrayFile implements AutoCloseable {
  private @Nullable FileChannel file;

  static int bytes(double[][] arrays) {
    return Double.BYTES * Arrays.stream(arrays).mapToInt(array -> array.length).sum();
  }

  void write(long position, double[][] arrays) throws IOException {
    ByteBuffer buffer = buffer(arrays);
    DoubleBuffer values = buffer.asDoubleBuffer();
    for (double[] array : arrays) {
      values.put(array);
    }
    while (buffer.hasRemaining()) {
      file().write(buffer, position + buffer.position());
    }
  }

  void read(long position, double[][] arrays) throws IOException {
    ByteBuffer buffer = buffer(arrays);
    DoubleBuffer values = buffer.asDoubleBuffer();
    while (buffer.hasRemaining()) {
      if (file().read(buffer, position + buffer.position()) < 0) {
        throw new EOFException("The partition has more rows than in the last pass");
      }
    }
    for (double[] array : arrays) {
      values.get(array);
    }
  }

  private static ByteBuffer buffer(double[][] arrays) {
    return ByteBuffer.allocate(bytes(arrays)).order(ByteOrder.nativeOrder());
  }

  private FileChannel file() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(Files.createTempFile("twinsvm", ".state"), READ, WRITE, DELETE_ON_CLOSE);
    }
    return file;
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
