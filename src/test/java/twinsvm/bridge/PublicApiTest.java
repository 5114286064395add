package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import twinsvm.bridge.options.OptionSpec;
import twinsvm.bridge.options.Options;
import twinsvm.testing.GenericTypes;
import twinsvm.testing.Schemes;
import weka.core.OptionHandler;

/**
 * What programs may rely on, listed in a file for each public class: its types, constructors,
 * methods, bean properties, enum constants and flags. The public classes are those under weka.*,
 * and those under twinsvm.* that their signatures expose. Lines are added, and never changed.
 */
class PublicApiTest {
  private static final Path FOLDER = Path.of("src/test/resources/api");

  @Test
  void nothingListedHasGoneAndNothingPublicIsUnlisted() throws Exception {
    Map<String, Set<String>> current = current();
    Map<String, Set<String>> listed = listed();
    assertThat(beyond(listed, current))
        .as("Programs rely on these. Bring them back, deprecated if need be, and leave the list")
        .isEmpty();
    if (Schemes.UPDATE) {
      Files.createDirectories(FOLDER);
      for (var entry : current.entrySet()) {
        Files.write(FOLDER.resolve(entry.getKey() + ".txt"), entry.getValue());
      }
    }
    assertThat(beyond(current, listed()))
        .as(
            "These are new. If they are to stay public for good, list them with: mvn -Punchecked"
                + " test -Dtest=PublicApiTest -Dtwinsvm.update=true")
        .isEmpty();
  }

  private static List<String> beyond(
      Map<String, Set<String>> some, Map<String, Set<String>> other) {
    List<String> lines = new ArrayList<>();
    some.forEach(
        (name, entries) ->
            entries.stream()
                .filter(entry -> !other.getOrDefault(name, Set.of()).contains(entry))
                .forEach(entry -> lines.add(name + ": " + entry)));
    return lines;
  }

  private static Map<String, Set<String>> listed() throws Exception {
    Map<String, Set<String>> listed = new TreeMap<>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString().replace(".txt", "");
        listed.put(name, new TreeSet<>(Files.readAllLines(file)));
      }
    }
    return listed;
  }

  private static Map<String, Set<String>> current() throws Exception {
    Map<String, Set<String>> current = new TreeMap<>();
    Deque<Class<?>> pending = new ArrayDeque<>(Schemes.CLASSES);
    while (!pending.isEmpty()) {
      Class<?> found = pending.pop();
      if (Modifier.isPublic(found.getModifiers()) && !current.containsKey(found.getName())) {
        current.put(found.getName(), describe(found));
        exposedBy(found).filter(PublicApiTest::isOurs).forEach(pending::add);
      }
    }
    return current;
  }

  private static Stream<Class<?>> exposedBy(Class<?> type) {
    List<Type> types = new ArrayList<>();
    Arrays.stream(type.getFields()).forEach(field -> types.add(field.getGenericType()));
    if (isWhollyPublic(type)) {
      Arrays.stream(type.getConstructors())
          .forEach(made -> types.addAll(List.of(made.getGenericParameterTypes())));
    }
    for (Method method : methods(type)) {
      types.add(method.getGenericReturnType());
      types.addAll(List.of(method.getGenericParameterTypes()));
    }
    return types.stream().flatMap(GenericTypes::classesIn);
  }

  /** Programs receive the exposed twinsvm types, and neither construct nor extend them. */
  private static boolean isWhollyPublic(Class<?> type) {
    return Schemes.CLASSES.contains(type);
  }

  /** Of an exposed enum, only the constants are public. */
  private static List<Method> methods(Class<?> type) {
    return type.isEnum() && !isWhollyPublic(type) ? List.of() : List.of(type.getMethods());
  }

  private static Set<String> describe(Class<?> type) throws Exception {
    Set<String> lines = new TreeSet<>();
    Set<Class<?>> supertypes = new HashSet<>();
    gather(type, supertypes);
    supertypes.removeIf(
        s -> s.getName().startsWith("twinsvm.") || !Modifier.isPublic(s.getModifiers()));
    supertypes.forEach(supertype -> lines.add("is " + supertype.getName()));
    supertypes.remove(type);
    if (isWhollyPublic(type)) {
      if (!Modifier.isFinal(type.getModifiers())) {
        lines.add("can be extended");
      }
      Arrays.stream(type.getConstructors()).forEach(made -> lines.add("new" + signature(made)));
    }
    Arrays.stream(type.getFields())
        .filter(field -> isOurs(field.getDeclaringClass()))
        .forEach(
            field -> lines.add("field " + field.getName() + ": " + name(field.getGenericType())));
    Set<Method> accessors = new HashSet<>();
    for (PropertyDescriptor property : Introspector.getBeanInfo(type).getPropertyDescriptors()) {
      Method getter = property.getReadMethod();
      Method setter = property.getWriteMethod();
      if (getter != null && setter != null && isOurs(getter.getDeclaringClass())) {
        accessors.addAll(List.of(getter, setter));
        describeProperty(getter, setter, lines);
      }
    }
    for (Method method : methods(type)) {
      boolean promised = supertypes.stream().anyMatch(supertype -> declares(supertype, method));
      if (isOurs(method.getDeclaringClass()) && !promised && !accessors.contains(method)) {
        String kind = Modifier.isStatic(method.getModifiers()) ? "static " : "method ";
        lines.add(
            kind
                + method.getName()
                + signature(method)
                + ": "
                + name(method.getGenericReturnType()));
      }
    }
    if (OptionHandler.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers())) {
      Options.specs(type.getConstructor().newInstance()).forEach(spec -> describeFlag(spec, lines));
    }
    return lines;
  }

  private static void describeProperty(Method getter, Method setter, Set<String> lines) {
    Class<?> type = getter.getReturnType();
    String property = "property " + setter.getName().substring("set".length());
    lines.add(property + ": " + name(getter.getGenericReturnType()) + throwing(setter));
    if (type.isEnum()) {
      Arrays.stream(type.getEnumConstants())
          .forEach(constant -> lines.add(property + " takes " + ((Enum<?>) constant).name()));
    }
  }

  private static void describeFlag(OptionSpec spec, Set<String> lines) {
    String flag = "flag " + spec.flag();
    lines.add(flag + " sets " + spec.setter().getName().substring("set".length()));
    if (spec.type().isEnum()) {
      Arrays.stream(spec.allowed().split(" or "))
          .forEach(word -> lines.add(flag + " takes " + word.split(" ", -1)[0]));
    }
  }

  private static void gather(Class<?> type, Set<Class<?>> types) {
    if (type != null && types.add(type)) {
      gather(type.getSuperclass(), types);
      Arrays.stream(type.getInterfaces()).forEach(each -> gather(each, types));
    }
  }

  private static boolean declares(Class<?> type, Method method) {
    return Arrays.stream(type.getMethods())
        .anyMatch(
            other ->
                other.getName().equals(method.getName())
                    && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()));
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("twinsvm.") || Schemes.CLASSES.contains(type);
  }

  private static String signature(Executable code) {
    return Arrays.stream(code.getGenericParameterTypes())
            .map(PublicApiTest::name)
            .collect(Collectors.joining(", ", "(", ")"))
        + throwing(code);
  }

  private static String throwing(Executable code) {
    return Arrays.stream(code.getExceptionTypes())
        .map(thrown -> " throws " + thrown.getSimpleName())
        .collect(Collectors.joining());
  }

  private static String name(Type type) {
    return type.getTypeName().replace("java.lang.", "");
  }
}
