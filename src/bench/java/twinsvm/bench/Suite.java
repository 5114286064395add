package twinsvm.bench;

/** A benchmark. It lives in twinsvm.bench.suites, and FooBar runs as "./weka bench foo-bar". */
public interface Suite {
  /** One line for the list of benchmarks: what it measures, and about how long it takes. */
  String summary();

  void run(Lab lab) throws Exception;
}
