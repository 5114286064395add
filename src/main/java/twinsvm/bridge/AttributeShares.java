package twinsvm.bridge;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import twinsvm.bridge.report.StatusLine;
import twinsvm.data.LabelledRows;
import twinsvm.data.Scaling;
import twinsvm.kernel.LinearPlane;
import twinsvm.kernel.Plane;
import twinsvm.math.Vectors;
import twinsvm.method.BinaryMethod;
import twinsvm.method.SharesRule;
import twinsvm.selection.ClassModel;
import twinsvm.selection.Contest;
import twinsvm.selection.Decomposition;
import weka.core.Instances;

/**
 * The part that each attribute has in the linear planes of a method with a {@link SharesRule}.
 *
 * @param shares by attribute; they sum to 1, or are all 0 if every plane is constant
 */
public record AttributeShares(double[] shares, List<String> warnings) implements Serializable {
  private static final long serialVersionUID = 1;

  /** The mean over the pairs of classes. Instance weights count. */
  public static AttributeShares fit(
      String scheme, Instances data, Scaling scaling, BinaryMethod method)
      throws InterruptedException {
    SharedOptions options = new SharedOptions();
    options.scaling = scaling;
    return Training.run(
        data,
        Training.Use.of(data, false, true),
        options,
        new StatusLine(scheme, null),
        training -> {
          int[] labels =
              training.instances().stream().mapToInt(row -> (int) row.classValue()).toArray();
          LabelledRows rows =
              new LabelledRows(training.rows(), training.weights(), labels, data.numClasses());
          double[] sums = new double[data.numAttributes()];
          for (Contest contest :
              ClassModel.fit(rows, method, Decomposition.ONE_VS_ONE, training.work()).contests()) {
            if (contest.rule() instanceof SharesRule rule) {
              Vectors.addScaled(sums, 1, byAttribute(rule, training.encoding()));
            }
          }
          double total = Vectors.sum(sums);
          Arrays.setAll(sums, a -> total > 0 ? sums[a] / total : 0);
          return new AttributeShares(sums, training.work().log().report().warnings());
        });
  }

  /** The lines of a model's text that list what one contest kept, largest share first. */
  static String describe(SharesRule rule, Plane plane, Encoding encoding, int decimals) {
    if (!(plane instanceof LinearPlane)) {
      return "Eigen-directions of the kernel kept: "
          + Vectors.nonZero(rule.shares()).length
          + " of "
          + rule.shares().length
          + ". No attribute is left out.";
    }
    double[] shares = byAttribute(rule, encoding);
    int[] kept = Vectors.nonZero(shares);
    return Arrays.stream(kept)
        .boxed()
        .sorted(Comparator.comparingDouble(a -> -shares[a]))
        .map(
            a ->
                String.format(
                    Locale.ROOT,
                    "\n  %14." + decimals + "f   %s",
                    shares[a],
                    encoding.header().attribute(a).name()))
        .collect(
            Collectors.joining(
                "",
                "Attributes kept, "
                    + kept.length
                    + " of "
                    + (shares.length - 1)
                    + ", with their shares:",
                ""));
  }

  /** A nominal attribute gets the sum over its indicators. */
  private static double[] byAttribute(SharesRule rule, Encoding encoding) {
    double[] shares = new double[encoding.header().numAttributes()];
    int[] first = encoding.firstColumn();
    Arrays.setAll(shares, a -> Arrays.stream(rule.shares(), first[a], first[a + 1]).sum());
    return shares;
  }
}
