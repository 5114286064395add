package twinsvm.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import weka.core.OptionHandler;
import weka.test.Regression;

/** What the adapters to Weka's test kits share. */
final class Kits {
  private Kits() {}

  /** The scheme that a test is named after, at its defaults: FooKitTest tests Foo. */
  static <T> T scheme(Object test, Class<T> kind) {
    try {
      String name = test.getClass().getName().replaceFirst("KitTest$", "");
      return kind.cast(Schemes.create(Class.forName(name).asSubclass(OptionHandler.class), ""));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Weka would write a missing reference file and pass. */
  static void requireReference(Object test) {
    String path = test.getClass().getName().replace('.', '/') + ".ref";
    if (!Schemes.UPDATE) {
      assertThat(new File(Regression.getRoot(), path))
          .as("Run with -Dtwinsvm.update=true and commit the new file")
          .exists();
    }
  }
}
