package twinsvm.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/**
 * Writes a file under a temporary name and then renames it, so that a failure leaves the old file
 * as it was. The temporary name keeps the extension, by which writers choose a format.
 */
public final class WholeFile implements AutoCloseable {
  private final Path target;
  private final Path temporary;

  private WholeFile(Path target, Path temporary) {
    this.target = target;
    this.temporary = temporary;
  }

  /** Work that fills a file. */
  public interface Contents<E extends Exception> {
    void writeTo(Path file) throws IOException, E;
  }

  public static <E extends Exception> void write(Path file, Contents<E> contents)
      throws IOException, E {
    try (WholeFile whole = begin(file)) {
      contents.writeTo(whole.path());
      whole.commit();
    }
  }

  /** Writes UTF-8. */
  public static void writeText(Path file, String text) throws IOException {
    write(file, temporary -> Files.writeString(temporary, text));
  }

  /** Refuses at once a file that cannot be written. Closing without a commit changes nothing. */
  public static WholeFile begin(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw refusal(file, "it is a folder. Name a file");
    }
    boolean exists = Files.exists(file);
    // A pipe or a device has no old contents to keep, and must not be replaced.
    if ((exists && !Files.isRegularFile(file)) || file.startsWith("/dev/stdout")) {
      return new WholeFile(file, file);
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    Path folder = target.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      throw refusal(file, "there is no folder '" + folder + "'. Create it first");
    }
    if (!Files.isWritable(folder) || (exists && !Files.isWritable(target))) {
      throw refusal(file, "it or its folder is read-only. Choose another place");
    }
    String unique = UUID.randomUUID().toString().substring(0, 8);
    Path temporary = folder.resolve("." + unique + "-" + file.getFileName());
    temporary.toFile().deleteOnExit();
    return new WholeFile(target, temporary);
  }

  /** Refuses an output that is one of the command's inputs. */
  public static void requireApart(String outputFlag, Path output, String inputFlag, Path input)
      throws IOException {
    if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(output, input)) {
      throw new IllegalArgumentException(
          "Option %s would overwrite the file under %s. Name another file."
              .formatted(outputFlag, inputFlag));
    }
  }

  /** Where to write. */
  public Path path() {
    return temporary;
  }

  /** Puts what was written, if anything, in the file's place. */
  public void commit() throws IOException {
    if (temporary.equals(target) || !Files.exists(temporary)) {
      return;
    }
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
    }
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    if (!temporary.equals(target)) {
      Files.deleteIfExists(temporary);
    }
  }

  private static IOException refusal(Path file, String cause) {
    return new IOException("Cannot write '" + file + "': " + cause + ".");
  }
}
