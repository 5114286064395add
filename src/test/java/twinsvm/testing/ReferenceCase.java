package twinsvm.testing;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A small case with its exact answer; src/test/resources/reference/README.md has the fields. */
public record ReferenceCase(
    String scheme,
    String options,
    String train,
    String test,
    double tolerance,
    double[][] values,
    double[] predictions) {
  private static final Path FOLDER = Path.of("src/test/resources/reference");

  public static ReferenceCase read(String name) throws IOException {
    return new Gson()
        .fromJson(Files.readString(FOLDER.resolve(name + ".json")), ReferenceCase.class);
  }

  /** The cases of all the schemes of a type. */
  public static Stream<ReferenceCase> forSchemesOf(Class<?> type) throws IOException {
    List<ReferenceCase> cases = new ArrayList<>();
    for (Class<?> scheme : Schemes.ofType(type)) {
      try (var files = Files.newDirectoryStream(FOLDER, scheme.getSimpleName() + "-*.json")) {
        for (Path file : files) {
          cases.add(read(file.getFileName().toString().replace(".json", "")));
        }
      }
    }
    return cases.stream();
  }

  public <T> Class<? extends T> type(Class<T> kind) {
    return Schemes.ofType(kind).stream()
        .filter(c -> c.getSimpleName().equals(scheme))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public String toString() {
    return scheme + " " + options;
  }
}
