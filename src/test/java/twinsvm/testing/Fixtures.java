package twinsvm.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import weka.core.PluginManager;
import weka.core.SerializationHelper;

/** What tests need from the project's files. */
public final class Fixtures {
  private Fixtures() {}

  /** The objects in a file that a release saved. An update writes it only if it is missing. */
  public static Object[] saved(Path file, Callable<Object[]> contents) throws Exception {
    if (Schemes.UPDATE && !Files.exists(file)) {
      Files.createDirectories(file.getParent());
      SerializationHelper.writeAll(file.toString(), contents.call());
    }
    assertThat(file).as("Run with -Dtwinsvm.update=true and commit the new file").exists();
    return SerializationHelper.readAll(file.toString());
  }

  /** Registers the package's plug-ins, as Weka does when it loads the package. */
  public static void registerPlugins() throws Exception {
    PluginManager.addFromProperties(new File("src/package/PluginManager.props"));
  }
}
