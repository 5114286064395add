package twinsvm.files.formats;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.InflaterInputStream;
import twinsvm.files.Bytes;
import twinsvm.files.Compression;
import twinsvm.math.Memory;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** Reads the variables of a MAT-file of version 5 to 7, after checking what they unpack to. */
final class MatContents {
  private static final int HEADER_BYTES = 128;
  private static final int TAG_BYTES = 8;
  private static final int COMPRESSED = 15;
  private static final String REMEDY = "save it uncompressed, with save -v6";

  private MatContents() {}

  /** The fields of a struct count as variables, under names such as data.X. */
  static List<MatVariable> read(Bytes bytes) throws IOException {
    bytes.verify();
    byte[] all;
    try (InputStream stream = bytes.open()) {
      all = stream.readAllBytes();
    }
    long size = unpackedSize(all);
    Memory.require((double) size, "This MAT-file", "Save fewer variables");
    List<MatVariable> variables = new ArrayList<>();
    try {
      MatFile file =
          Mat5.newReader(Sources.wrap(all))
              .setBufferAllocator(new HeapBuffers(size))
              .disableSubsystemProcessing()
              .readMat();
      for (MatFile.Entry entry : file.getEntries()) {
        gather(entry.getName(), entry.getValue(), variables);
      }
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      // The library sizes its arrays by the numbers in the file, so a false one can fill the heap.
      throw damaged(e);
    }
    return variables;
  }

  static IOException damaged(Throwable cause) {
    return new IOException("This MAT-file is damaged or cut short. Save it again.", cause);
  }

  private static void gather(String name, Array array, List<MatVariable> variables) {
    if (array instanceof Struct struct && struct.getNumElements() == 1) {
      for (String field : struct.getFieldNames()) {
        gather(name + "." + field, struct.get(field), variables);
      }
    } else {
      MatVariable.of(name, array).ifPresent(variables::add);
    }
  }

  /** Each variable is a tag of its type and its length, and then that many bytes. */
  private static long unpackedSize(byte[] all) throws IOException {
    if (all.length < HEADER_BYTES) {
      throw damaged(new EOFException());
    }
    boolean little = all[HEADER_BYTES - 2] == 'I';
    ByteBuffer tags =
        ByteBuffer.wrap(all).order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    long size = all.length;
    for (int at = HEADER_BYTES; at <= all.length - TAG_BYTES; ) {
      int length = tags.getInt(at + Integer.BYTES);
      if (length <= 0 || length > all.length - at - TAG_BYTES) {
        throw damaged(new EOFException());
      }
      if (tags.getInt(at) == COMPRESSED) {
        size = addInflated(size, all, at + TAG_BYTES, length);
      }
      at += TAG_BYTES + length;
    }
    return size;
  }

  private static long addInflated(long before, byte[] all, int from, int length)
      throws IOException {
    long size = before;
    ByteArrayInputStream packed = new ByteArrayInputStream(all, from, length);
    try (InputStream stream = new InflaterInputStream(packed)) {
      byte[] buffer = new byte[Bytes.START];
      for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
        size += count;
        Compression.requireWithinLimit(size, (long) from + length - packed.available(), REMEDY);
      }
    } catch (IOException e) {
      throw damaged(e);
    }
    return size;
  }

  /** The library's own buffers lie outside the heap, and have no limit. */
  private record HeapBuffers(long mostBytes) implements BufferAllocator {
    @Override
    public ByteBuffer allocate(int bytes) {
      // A character is stored in one byte or more, and read into two.
      if (bytes > 2 * mostBytes) {
        throw new IllegalArgumentException("a variable is longer than its file");
      }
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }
}
