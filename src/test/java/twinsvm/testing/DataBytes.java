package twinsvm.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

/** Writes MAT-files and compressed files. */
public final class DataBytes {
  private static final int LARGEST_MAT_FILE = 1 << 16;

  private DataBytes() {}

  public static Matrix matrix(double[]... rows) {
    Matrix matrix = Mat5.newMatrix(rows.length, rows[0].length);
    for (int r = 0; r < rows.length; r++) {
      for (int c = 0; c < rows[r].length; c++) {
        matrix.setDouble(r, c, rows[r][c]);
      }
    }
    return matrix;
  }

  /** Version 7 compresses each variable, and version 6 does not. */
  public static byte[] matFile(Map<String, Array> variables, boolean compressed)
      throws IOException {
    MatFile file = Mat5.newMatFile();
    new TreeMap<>(variables).forEach(file::addArray);
    ByteBuffer buffer = ByteBuffer.allocate(LARGEST_MAT_FILE);
    Mat5.newWriter(Sinks.wrap(buffer)).setDeflateLevel(compressed ? 1 : 0).writeMat(file);
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  /** The codec is gz, bz2 or xz. */
  public static byte[] packed(byte[] contents, String codec) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream stream =
        switch (codec) {
          case "gz" -> new GZIPOutputStream(bytes);
          case "bz2" -> new BZip2CompressorOutputStream(bytes);
          default -> new XZOutputStream(bytes, new LZMA2Options(0));
        }) {
      stream.write(contents);
    }
    return bytes.toByteArray();
  }
}
