package twinsvm.math.loops;

import java.util.Optional;

/** Finds the Vector API, which is an incubator module that the JVM leaves out unless asked. */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  /** Setting this property to false keeps the plain loops. */
  private static final String PROPERTY = "twinsvm.vector";

  private VectorModule() {}

  /** Empty without the module, or where multiply-add is not fused and results would differ. */
  static synchronized Optional<Loops> loops() {
    boolean wanted = !"false".equals(System.getProperty(PROPERTY)) && Fma.IN_HARDWARE;
    try {
      return wanted && (ModuleLayer.boot().findModule(NAME).isPresent() || load())
          ? Optional.of(new VectorLoops())
          : Optional.empty();
    } catch (LinkageError incubatingApiHasChanged) {
      return Optional.empty();
    }
  }

  /**
   * With --add-modules the JVM prints a warning at every start. The launcher avoids that by
   * exporting the JDK's own module loader to us, which fails harmlessly anywhere else.
   */
  private static boolean load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
      return true;
    } catch (ReflectiveOperationException | RuntimeException notExported) {
      return false;
    }
  }
}
