package twinsvm.faults;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twinsvm.bridge.BoostingClassifier;
import twinsvm.bridge.StrictClassifier;
import twinsvm.bridge.WrapperClassifier;
import twinsvm.testing.Data;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.core.Utils;

/**
 * The program that {@link SmallHeapTest} runs in a JVM of 256 MB. It prints a line for each case
 * and scheme: its verdict, and then the facts.
 */
final class SmallHeap {
  /** The processor time after which a large fit is stopped. */
  private static final double SECONDS =
      Double.parseDouble(System.getProperty("twinsvm.seconds", "0.03"));

  static final String END = "main returns";

  /** Their methods need a dense matrix over the columns, which they say beforehand. */
  private static final List<String> DENSE_BY_NATURE =
      List.of("NesterovQuasiNewtonSVM", "SemiSupervisedGaussianMixture");

  private static final int WIDE = 100_000;

  /** The sparse case's rows, were they dense. */
  private static final long DENSE_BYTES = 200L * WIDE * Double.BYTES;

  private SmallHeap() {}

  public static void main(String[] cases) throws Exception {
    for (String name : cases) {
      switch (name) {
        case "thousand" -> thousandFits();
        case "linear" -> each(name, Subject.linear(), Data.blobs(30_000, 6, 2, 1));
        case "rbf" -> each(name, Subject.withKernel(".AutoRBFKernel"), Data.blobs(50_000, 6, 2, 1));
        case "sparse" -> each(name, Subject.all(), sparse());
        case "identifier" -> each(name, Subject.all(), identified(10_000));
        default -> throw new IllegalArgumentException(name);
      }
    }
    System.out.println(END);
  }

  private static void each(String name, Stream<Subject> subjects, Instances table)
      throws Exception {
    for (Subject subject : subjects.toList()) {
      Instances data = subject.shape(table);
      Object scheme = subject.create();
      Watched run =
          Watched.run(
              () -> {
                Subject.train(scheme, data);
                Instances some = new Instances(data, 0, Math.min(data.size(), 200));
                double sum =
                    Arrays.stream(Subject.answers(scheme, some)).mapToDouble(Utils::sum).sum();
                if (!Double.isFinite(sum)) {
                  throw new AssertionError("The answers are not finite");
                }
              },
              Long.MAX_VALUE,
              // Only a finished model shows whether it stayed sparse.
              name.equals("sparse") ? Math.max(SECONDS, 0.4) : SECONDS);
      long bytes = run.failure() == null && name.equals("sparse") ? savedBytes(scheme) : 0;
      // An ensemble holds many copies of its base, each with a weight for every column.
      long mostBytes = subject.isA(BoostingClassifier.class) ? DENSE_BYTES : DENSE_BYTES / 10;
      System.out.printf(
          Locale.ROOT,
          "%s %s: %s; %.2f s, longest deaf to Stop %.2f s %s; %d bytes; %s%n",
          bytes > mostBytes ? "FAULT" : verdict(run, name, subject),
          name,
          subject,
          run.seconds(),
          run.longestSilence(),
          run.afterSilence(),
          bytes,
          describe(run.failure()));
    }
  }

  private static String verdict(Watched run, String name, Subject subject)
      throws InterruptedException {
    Throwable failure = run.failure();
    if ((run.longestSilence() > 1 && !trainsWekasOwn(subject)) || Watched.anyWorkerIsBusy()) {
      return "FAULT";
    }
    if (failure == null || failure instanceof InterruptedException) {
      return failure == null ? "trained" : "stopped";
    }
    if (failure instanceof IllegalArgumentException && name.matches("sparse|identifier")) {
      boolean wekasBase = trainsWekasOwn(subject) && failure.getMessage().contains("Remove -R 1");
      return wekasBase || DENSE_BY_NATURE.contains(subject.type().getSimpleName())
          ? "refused"
          : "FAULT";
    }
    boolean namesAFlag =
        failure instanceof IllegalArgumentException
            && failure.getMessage().matches("(?s).*[ (]-(?!Xmx)[a-zA-Z].*");
    return namesAFlag ? "refused" : "FAULT";
  }

  /** Weka's own classifiers never ask whether to stop, so a wrapper can ask only between fits. */
  private static boolean trainsWekasOwn(Subject subject) {
    return subject.create() instanceof WrapperClassifier wrapper
        && !(wrapper.getClassifier() instanceof StrictClassifier);
  }

  private static String describe(Throwable failure) {
    return failure == null || failure instanceof InterruptedException
        ? ""
        : failure
            + " at "
            + Arrays.stream(failure.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("twinsvm"))
                .limit(4)
                .toList();
  }

  private static void thousandFits() throws Exception {
    List<Subject> subjects = Subject.all().map(subject -> subject.with("num-slots", "3")).toList();
    Instances table = Data.blobs(12, 2, 2, 1);
    List<Instances> sets = subjects.stream().map(subject -> subject.shape(table)).toList();
    List<?> schemes = subjects.stream().map(Subject::create).toList();
    long heap = 0;
    int threads = 0;
    for (int fit = -schemes.size(); fit < 1000; fit++) {
      if (fit == 0) {
        heap = heapInUse();
        threads = ManagementFactory.getThreadMXBean().getThreadCount();
      }
      int k = Math.floorMod(fit, schemes.size());
      Subject.train(schemes.get(k), sets.get(k));
    }
    long bytes = heapInUse() - heap;
    int more = ManagementFactory.getThreadMXBean().getThreadCount() - threads;
    // The pool adds a thread when it finds the others about to rest, so a few may come.
    boolean steady = bytes < 500_000 && more < 20;
    System.out.println(
        (steady ? "steady" : "FAULT")
            + " thousand: "
            + bytes
            + " bytes and "
            + more
            + " threads more");
  }

  private static long heapInUse() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static Instances sparse() {
    Random random = new Random(1);
    Instances data = Data.header(WIDE, 2);
    for (int i = 0; i < 200; i++) {
      IntStream rare = random.ints(2, WIDE).distinct().limit(9);
      int[] indices = IntStream.concat(rare, IntStream.of(i % 2, WIDE)).sorted().toArray();
      double[] values = random.doubles(indices.length, 1, 2).toArray();
      values[values.length - 1] = i % 2;
      data.add(new SparseInstance(1, values, indices, WIDE + 1));
    }
    return data;
  }

  /** As dense indicators, 10,000 identifiers would take 800 MB. */
  private static Instances identified(int rows) {
    Instances data = Data.blobs(rows, 4, 2, 1);
    List<String> names = IntStream.range(0, rows).mapToObj(i -> "n" + i).toList();
    data.insertAttributeAt(new Attribute("name", names), 0);
    IntStream.range(0, rows).forEach(i -> data.get(i).setValue(0, i));
    return data;
  }

  /** Without the attributes' names, which any model of this data has to keep. */
  private static long savedBytes(Object scheme) throws IOException {
    long[] count = {0};
    OutputStream counter =
        new OutputStream() {
          @Override
          public void write(int value) {
            count[0]++;
          }

          @Override
          public void write(byte[] bytes, int from, int length) {
            count[0] += length;
          }
        };
    try (ObjectOutputStream stream =
        new ObjectOutputStream(counter) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object part) {
            boolean names = part instanceof Map<?, ?> map && map.containsKey("x0");
            boolean attributes =
                part instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Attribute;
            return names || attributes ? null : part;
          }
        }) {
      stream.writeObject(scheme);
    }
    return count[0];
  }
}
