package twinsvm.testing;

import java.util.Arrays;
import java.util.stream.Stream;
import twinsvm.bridge.FewLabelsClassifier;
import twinsvm.bridge.KernelClassifier;
import twinsvm.bridge.StrictClassifier;
import weka.core.Instance;
import weka.core.Instances;

/** Any classifier of the package, with or without planes, and some options. */
public record Learner(Class<? extends StrictClassifier> type, String options) {

  public static Stream<Learner> all() {
    return Stream.concat(
        Schemes.classifiers().map(setup -> new Learner(setup.type(), setup.options())),
        withoutPlanes());
  }

  public static Stream<Learner> withoutPlanes() {
    return Schemes.ofType(FewLabelsClassifier.class).stream().map(type -> new Learner(type, ""));
  }

  public boolean hasPlanes() {
    return KernelClassifier.class.isAssignableFrom(type);
  }

  public boolean takes(String flag) {
    return Arrays.stream(Schemes.create(type, options).getOptions())
        .takeWhile(word -> !word.equals("--"))
        .anyMatch(flag::equals);
  }

  /** Of the shared options, a learner without planes gets those that it has. */
  public StrictClassifier create(String more) {
    String usable = more;
    for (String flag : new String[] {"-N", "-num-slots", "-multiclass"}) {
      usable = hasPlanes() || takes(flag) ? usable : usable.replaceAll(flag + " \\S+", "");
    }
    return Schemes.create(type, options + " " + usable);
  }

  public StrictClassifier train(String more, Instances data) throws Exception {
    StrictClassifier scheme = create(more);
    scheme.buildClassifier(data);
    return scheme;
  }

  public static double[] values(StrictClassifier scheme, Instance row) throws Exception {
    return scheme instanceof KernelClassifier planes
        ? planes.decisionValues(row)
        : ((FewLabelsClassifier) scheme).decisionValues(row);
  }

  /** The decision values of every row. */
  public static double[][] values(StrictClassifier scheme, Instances data) throws Exception {
    double[][] values = new double[data.size()][];
    for (int i = 0; i < values.length; i++) {
      values[i] = values(scheme, data.get(i));
    }
    return values;
  }

  @Override
  public String toString() {
    return type.getSimpleName() + options;
  }
}
