package twinsvm.cli;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.core.SerializationHelper;

/**
 * A file that Weka's -d option or its Explorer wrote.
 *
 * @param header the training data's attributes, which a program may have left out
 */
public record SavedModel(Object model, @Nullable Instances header) {

  public static SavedModel read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + ": There is no such model file. Check its path.");
    }
    try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file));
        ObjectInputStream objects =
            SerializationHelper.getObjectInputStream(
                file.toString().endsWith(".gz") ? new GZIPInputStream(bytes) : bytes)) {
      return new SavedModel(objects.readObject(), header(objects));
    } catch (ClassNotFoundException e) {
      throw new IOException(
          file + ": This model needs the class " + e.getMessage() + ". Install its package.", e);
    } catch (IOException e) {
      String cause = e instanceof EOFException ? "it ends too soon" : e.getMessage();
      throw new IOException(
          file + ": This cannot be read as a saved model (" + cause + "). Save one with -d.", e);
    }
  }

  /** Writes what Weka's -d option does. */
  public void write(Path file) throws Exception {
    try (OutputStream bytes = Files.newOutputStream(file)) {
      SerializationHelper.writeAll(
          file.toString().endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes,
          header == null ? new Object[] {model} : new Object[] {model, header});
    }
  }

  private static @Nullable Instances header(ObjectInputStream objects)
      throws IOException, ClassNotFoundException {
    try {
      return objects.readObject() instanceof Instances header ? header : null;
    } catch (EOFException e) {
      return null;
    }
  }
}
