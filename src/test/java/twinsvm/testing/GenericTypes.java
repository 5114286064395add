package twinsvm.testing;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.stream.Stream;

/** Takes declared types apart. */
public final class GenericTypes {
  private GenericTypes() {}

  /** The classes that a type names: List and Plane for {@code List<? extends Plane[]>}. */
  public static Stream<Class<?>> classesIn(Type type) {
    if (type instanceof ParameterizedType generic) {
      return Stream.concat(
          classesIn(generic.getRawType()), classesInAll(generic.getActualTypeArguments()));
    }
    if (type instanceof GenericArrayType array) {
      return classesIn(array.getGenericComponentType());
    }
    if (type instanceof WildcardType wildcard) {
      return classesInAll(wildcard.getUpperBounds());
    }
    if (type instanceof TypeVariable<?> variable) {
      // An unbounded variable stands for an argument, which the type that gives it names.
      // A bound may name its own variable, as in E extends Enum<E>.
      return Arrays.stream(variable.getBounds())
          .filter(bound -> bound != Object.class)
          .map(bound -> bound instanceof ParameterizedType generic ? generic.getRawType() : bound)
          .flatMap(GenericTypes::classesIn);
    }
    Class<?> plain = (Class<?>) type;
    return plain.isArray() ? classesIn(plain.getComponentType()) : Stream.of(plain);
  }

  private static Stream<Class<?>> classesInAll(Type[] types) {
    return Arrays.stream(types).flatMap(GenericTypes::classesIn);
  }
}
