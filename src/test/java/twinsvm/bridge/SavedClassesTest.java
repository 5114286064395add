package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import twinsvm.method.LargerClass;
import twinsvm.solver.Convergence;
import twinsvm.testing.GenericTypes;
import twinsvm.testing.Schemes;
import weka.experiment.Tester;

/**
 * Every class that a saved model can hold is in a saved model of the tests, so that renaming it or
 * one of its fields fails here and not for a user.
 */
class SavedClassesTest {
  /** Kernel functions that serve only during training. No plane of a finished model has one. */
  private static final Set<String> TRAINING_ONLY =
      Set.of("CentredKernel", "Closeness", "StoredKernel");

  /** Each class in the saved files, with the fields that it has there. */
  private static final Map<Class<?>, Set<String>> SAVED = new HashMap<>();

  @BeforeAll
  static void readTheSavedModels() throws Exception {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".model")).toList()) {
        InputStream bytes = new ByteArrayInputStream(Files.readAllBytes(file));
        try (ObjectInputStream objects = new RecordingStream(bytes)) {
          while (bytes.available() > 0) {
            objects.readObject();
          }
        }
      }
    }
  }

  @Test
  void everyClassThatAModelCanHoldIsInASavedModel() {
    assertThat(reachableFromSchemes())
        .contains(LargerClass.class, Convergence.class)
        .filteredOn(type -> !SAVED.containsKey(type))
        .as(
            "No saved model holds these classes. Add a model that does to SavedModelsTest, run that"
                + " test with -Dtwinsvm.update=true and commit the new file")
        .isEmpty();
  }

  /** Java skips a saved field that the class no longer has. Only a wrong type is an error. */
  @Test
  void everySavedFieldStillExists() {
    assertThat(SAVED.get(LargerClass.class)).isNotEmpty();
    for (Class<?> type : Schemes.ALL_CLASSES) {
      if (SAVED.containsKey(type)) {
        assertThat(SAVED.get(type))
            .as("The saved fields of " + type.getName())
            .isSubsetOf(fields(ObjectStreamClass.lookup(type)));
      }
    }
  }

  /** The compiler names a lambda, and may rename it after any edit to its class. */
  @Test
  void noSavedModelHoldsALambdaOrATrainingKernel() {
    assertThat(SAVED.keySet())
        .doesNotContain(SerializedLambda.class)
        .noneMatch(type -> TRAINING_ONLY.contains(type.getSimpleName()));
  }

  private static List<String> fields(ObjectStreamClass type) {
    return Arrays.stream(type.getFields()).map(ObjectStreamField::getName).toList();
  }

  /**
   * Follows superclasses and serialised fields. A field can hold every serialisable class of its
   * type or of its type arguments. The Experimenter's tester and the pictures are part of no model
   * or experiment.
   */
  private static Set<Class<?>> reachableFromSchemes() {
    List<Class<?>> candidates =
        Schemes.ALL_CLASSES.stream()
            .filter(type -> Serializable.class.isAssignableFrom(type) && !type.isInterface())
            .filter(type -> !Tester.class.isAssignableFrom(type))
            .filter(type -> !type.getPackageName().equals("twinsvm.gui"))
            .filter(type -> !TRAINING_ONLY.contains(type.getSimpleName()))
            // A constant with a body is saved under the name of its enum.
            .filter(type -> !type.getSuperclass().isEnum())
            .toList();
    Deque<Class<?>> pending = new ArrayDeque<>(Schemes.CLASSES);
    Set<Class<?>> reached = new HashSet<>();
    while (!pending.isEmpty()) {
      Class<?> type = pending.pop();
      if (candidates.contains(type) && reached.add(type)) {
        pending.add(type.getSuperclass());
        serialisedFields(type)
            .flatMap(field -> GenericTypes.classesIn(field.getGenericType()))
            .flatMap(declared -> candidates.stream().filter(declared::isAssignableFrom))
            .forEach(pending::add);
      }
    }
    return reached;
  }

  /** Of an enum, only the constant's name is saved. */
  private static Stream<Field> serialisedFields(Class<?> type) {
    return Arrays.stream(type.getDeclaredFields())
        .filter(field -> !type.isEnum())
        .filter(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0);
  }

  private static final class RecordingStream extends ObjectInputStream {
    RecordingStream(InputStream bytes) throws IOException {
      super(bytes);
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass saved)
        throws IOException, ClassNotFoundException {
      Class<?> type = super.resolveClass(saved);
      SAVED.computeIfAbsent(type, unused -> new HashSet<>()).addAll(fields(saved));
      return type;
    }
  }
}
