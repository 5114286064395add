package twinsvm.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Schemes.RBF;
import static twinsvm.testing.Schemes.train;
import static twinsvm.testing.Schemes.values;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import twinsvm.testing.Data;
import twinsvm.testing.Schemes;
import weka.classifiers.functions.SMO;
import weka.classifiers.twin.LargeScalePinballTwinSVM;
import weka.classifiers.twin.LeastSquaresTwinSVM;
import weka.classifiers.twin.TwinBoundedSVM;
import weka.core.Instance;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.NominalToBinary;
import weka.filters.unsupervised.attribute.Normalize;
import weka.filters.unsupervised.attribute.ReplaceMissingValues;
import weka.filters.unsupervised.attribute.Standardize;
import weka.gui.SysErrLog;

/** What the bridge does for all the schemes, tried on one. */
class SharedBehaviourTest {
  private static final Class<LargeScalePinballTwinSVM> SCHEME = LargeScalePinballTwinSVM.class;
  private final Instances mixed = Data.mixed(80, 1);
  private final Instances blobs = Data.blobs(80, 4, 2, 1);

  @Test
  void encodingMatchesWekasFilters() throws Exception {
    Filter[] scalings = {new Normalize(), new Standardize()};
    for (int n = 0; n < 2; n++) {
      Instances filtered = mixed;
      for (Filter filter :
          new Filter[] {new ReplaceMissingValues(), scalings[n], new NominalToBinary()}) {
        filter.setInputFormat(filtered);
        filtered = Filter.useFilter(filtered, filter);
      }
      for (String kernel : new String[] {"", RBF, " -K \".PolyKernel -E 2\""}) {
        assertClose(
            values(train(SCHEME, "-N 2" + kernel, filtered), filtered),
            values(train(SCHEME, "-N " + n + kernel, mixed), mixed),
            1e-6);
      }
    }
  }

  @Test
  void autoRbfIsOneOverTheDimensionHereAndInSmo() throws Exception {
    String fixed = " -K \".RBFKernel -G 0.5\"";
    String auto = " -K \".AutoRBFKernel -M 2\"";
    assertClose(
        values(train(SCHEME, fixed, blobs), blobs),
        values(train(SCHEME, auto, blobs), blobs),
        1e-6);
    SMO[] peers = {new SMO(), new SMO()};
    for (int k = 0; k < 2; k++) {
      peers[k].setOptions(new String[] {"-N", "1", "-L", "1e-8"});
      peers[k].setKernel(Schemes.create(SCHEME, k == 0 ? fixed : auto).getKernel());
      peers[k].buildClassifier(blobs);
    }
    assertThat(peers[1].bias()[0][1]).isCloseTo(peers[0].bias()[0][1], within(1e-6));
  }

  @Test
  void anyWekaKernelWorksThroughItsOwnCode() throws Exception {
    LargeScalePinballTwinSVM general = new LargeScalePinballTwinSVM();
    general.setKernel(new SubclassedKernel());
    general.buildClassifier(mixed);
    assertClose(values(train(SCHEME, "-K .RBFKernel", mixed), mixed), values(general, mixed), 1e-6);
    assertThatThrownBy(() -> train(SCHEME, "-K .StringKernel", mixed)).hasMessageContaining("-K");
    assertThatThrownBy(() -> train(SCHEME, "-K \".PolyKernel -E 0.5\"", mixed))
        .hasMessageContaining("-K");
  }

  @Test
  void thePrintedPlaneIsInTheOriginalUnits() throws Exception {
    KernelClassifier scheme =
        train(LeastSquaresTwinSVM.class, "-c1 2 -num-decimal-places 10", mixed);
    Instance row = mixed.stream().filter(r -> !r.hasMissingValue()).findFirst().orElseThrow();
    // A line ends in the weights per unit of f1 and f2, and the name of an attribute or a label.
    Matcher term =
        Pattern.compile("(\\S+) +\\S+\\d  (?:\\(constant\\)|(\\w+)(?:=(\\w+))?)\n")
            .matcher(scheme.toString());
    double sum = 0;
    while (term.find()) {
      double x = term.group(2) == null ? 1 : row.value(mixed.attribute(term.group(2)));
      if (term.group(3) != null) {
        x = row.stringValue(mixed.attribute(term.group(2))).equals(term.group(3)) ? 1 : 0;
      }
      sum += Double.parseDouble(term.group(1)) * x;
    }
    assertThat(sum).isCloseTo(scheme.decisionValues(row)[0], within(1e-7));
  }

  @Test
  void landmarksAreNeverAppliedInSilence() throws Exception {
    KernelClassifier scheme = train(SCHEME, "-landmarks 20" + RBF, blobs);
    assertThat(scheme.toString()).contains("approximate", "-landmarks");
    assertThat(scheme.getMeasure("measureRowsKept")).isEqualTo(20);
    assertThat(train(SCHEME, RBF, blobs).toString()).doesNotContain("approximate");
  }

  @Test
  void aBasisTooLargeForTheHeapIsRefusedAtOnce() {
    Instances large = Data.blobs(60_000, 2, 2, 1);
    assertThatThrownBy(() -> train(TwinBoundedSVM.class, "-landmarks 0" + RBF, large))
        .hasMessageContaining("Lower -landmarks");
  }

  @Test
  void theLargeKernelPathIsThreadIndependentAndCloseToExact() throws Exception {
    Instances large = Data.blobs(2300, 6, 2, 1);
    KernelClassifier quick = train(SCHEME, "-num-slots 1" + RBF, large);
    assertThat(quick.toString()).contains("block descent");
    assertThat(values(train(SCHEME, "-num-slots 4" + RBF, large), large))
        .isEqualTo(values(quick, large));
    assertClose(
        values(train(SCHEME, "-tolerance 1e-9" + RBF, large), large), values(quick, large), 0.1);
  }

  @Test
  void progressReachesTheStatusLineAndStopEndsALongFit() throws Exception {
    CountDownLatch reported = new CountDownLatch(1);
    KernelClassifier scheme = Schemes.create(SCHEME, "-tolerance 1e-12" + RBF);
    scheme.setLog(
        new SysErrLog() {
          @Override
          public void statusMessage(String message) {
            reported.countDown();
          }
        });
    Instances large = Data.blobs(30_000, 20, 2, 1);
    FutureTask<Void> fit =
        new FutureTask<>(
            () -> {
              scheme.buildClassifier(large);
              return null;
            });
    Thread thread = new Thread(fit);
    thread.start();
    assertThat(reported.await(60, TimeUnit.SECONDS)).isTrue();
    thread.interrupt();
    assertThatThrownBy(() -> fit.get(60, TimeUnit.SECONDS))
        .isInstanceOf(ExecutionException.class)
        .hasCauseInstanceOf(InterruptedException.class);
    assertThat(scheme.toString()).contains("no model");
  }

  /** Not recognised as RBF, since a subclass may compute anything. */
  public static final class SubclassedKernel
      extends weka.classifiers.functions.supportVector.RBFKernel {
    private static final long serialVersionUID = 1;
  }
}
