package twinsvm.method.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static twinsvm.testing.Close.assertClose;
import static twinsvm.testing.Schemes.RBF;
import static twinsvm.testing.Schemes.train;
import static twinsvm.testing.Schemes.values;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twinsvm.testing.Data;
import weka.classifiers.svm.ExtremeLossSVM;
import weka.classifiers.svm.PinballSVM;
import weka.core.Instance;
import weka.core.Instances;

class ExtremeLossTest {
  @ParameterizedTest
  @CsvSource({"-C 2 -alpha 0, ''", "-C 1.4 -alpha 0.3, ''", "-C 2 -alpha 0, -K .AutoRBFKernel"})
  void aSmallAlphaOnlyRescalesTheCost(String options, String kernel) throws Exception {
    Instances data = Data.reference("data/binary-train.arff");
    assertClose(
        values(train(PinballSVM.class, "-C 2 -tau 0 -N 2 " + kernel, data), data),
        values(train(ExtremeLossSVM.class, options + " -N 2 " + kernel, data), data),
        1e-5);
  }

  /** With a shrunken margin it is the nu-SVM, whose nu bounds the share of support vectors. */
  @Test
  void aLargeAlphaLeavesAboutTheWorstShareAsSupportVectors() throws Exception {
    ExtremeLossSVM scheme =
        train(ExtremeLossSVM.class, "-C 0.01 -alpha 0.6" + RBF, Data.blobs(200, 2, 2, 1));
    assertThat(scheme.getMeasure("measureRowsKept")).isBetween(80.0, 90.0);
    assertThat(scheme.toString()).doesNotContain("WARNING");
  }

  @Test
  @Timeout(60)
  void aCollapseWarnsAndPredictsTheMajority() throws Exception {
    Instances data = Data.reference("data/binary-train.arff");
    ExtremeLossSVM scheme = train(ExtremeLossSVM.class, "-C 1 -alpha 0.7 -N 2", data);
    assertThat(scheme.toString()).contains("collapsed", "Lower -alpha");
    for (Instance row : data) {
      assertThat(scheme.classifyInstance(row)).isEqualTo(data.meanOrMode(data.classIndex()));
    }
  }
}
