package twinsvm.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;
import twinsvm.math.Limits;

/** Unpacks gzip, bzip2 and xz as they are read, and limits what any file may unpack to. */
public final class Compression {
  private Compression() {}

  private enum Codec {
    GZIP("\\x1f\\x8b"),
    BZIP2("BZh[1-9](1AY&SY|\\x17rE8P)"),
    XZ("\\xfd7zXZ\\x00");

    private final String signature;

    Codec(String signature) {
      this.signature = signature;
    }

    InputStream decode(InputStream packed) throws IOException {
      return switch (this) {
        case GZIP -> new GZIPInputStream(packed, 1 << 13);
        case BZIP2 -> new BZip2CompressorInputStream(packed, true);
        case XZ ->
            new XZInputStream(
                packed, (int) Math.min((Runtime.getRuntime().maxMemory() * 3 / 4) >> 10, 1 << 21));
      };
    }
  }

  /** The contents of compressed bytes. Any others are returned as they are. */
  public static Bytes unpacked(Bytes bytes) throws IOException {
    String start = new String(bytes.start(), ISO_8859_1);
    for (Codec codec : Codec.values()) {
      if (Pattern.compile(codec.signature).matcher(start).lookingAt()) {
        return new Unpacked(bytes, codec);
      }
    }
    return bytes;
  }

  /** The name without an ending for compression. */
  public static String plainName(String file) {
    return file.replaceFirst("(?i)(?<=.)\\.(gz|bz2|xz)$", "");
  }

  /** The remedy completes "If it really holds that much, ...". */
  public static void requireWithinLimit(long unpacked, long packed, String remedy) {
    if ((unpacked >> 20) >= Limits.UNPACKED_MEGABYTES
        && unpacked / Limits.UNPACKED_RATIO > packed) {
      throw new IllegalArgumentException(
          "The file unpacks to more than %d MB at over %d times its size, which is the limit. If it really holds that much, %s."
              .formatted(Limits.UNPACKED_MEGABYTES, Limits.UNPACKED_RATIO, remedy));
    }
  }

  private record Unpacked(Bytes packed, Codec codec) implements Bytes {
    @Override
    public InputStream open() throws IOException {
      return new Decoder(packed.open(), codec);
    }

    @Override
    public void verify() throws IOException {
      try (InputStream stream = open()) {
        stream.transferTo(OutputStream.nullOutputStream());
      }
    }
  }

  /** Checks the limit against the bytes consumed so far, so that a large bomb fails as quickly. */
  private static final class Decoder extends InputStream {
    private final BoundedInputStream packed;
    private final Codec codec;
    private @Nullable InputStream decoded;
    private long count;

    Decoder(InputStream packed, Codec codec) throws IOException {
      this.packed = BoundedInputStream.builder().setInputStream(packed).get();
      this.codec = codec;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read;
      try {
        if (decoded == null) {
          decoded = codec.decode(new BufferedInputStream(packed));
        }
        read = decoded.read(buffer, offset, length);
      } catch (MemoryLimitException e) {
        throw new IOException(
            "Unpacking this file needs %d MB of memory. Unpack it first, or give Java more (-Xmx)."
                .formatted(e.getMemoryNeeded() >> 10),
            e);
      } catch (IOException | RuntimeException e) {
        throw new IOException(
            "This %s file is damaged or cut short. Download or compress it again."
                .formatted(codec.name().toLowerCase(Locale.ROOT)),
            e);
      }
      count += Math.max(0, read);
      requireWithinLimit(count, packed.getCount(), "unpack it first");
      return read;
    }

    @Override
    public void close() throws IOException {
      (decoded == null ? packed : decoded).close();
    }
  }
}
