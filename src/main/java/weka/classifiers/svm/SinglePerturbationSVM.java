package weka.classifiers.svm;

import java.util.BitSet;
import java.util.Locale;
import twinsvm.bridge.Encoding;
import twinsvm.bridge.KernelClassifier;
import twinsvm.bridge.TrainingSet;
import twinsvm.bridge.options.AttributeOption;
import twinsvm.bridge.options.Range;
import twinsvm.bridge.options.Tuned;
import twinsvm.bridge.report.Citation;
import twinsvm.data.ColumnMoments;
import twinsvm.data.Group;
import twinsvm.data.LabelledRows;
import twinsvm.method.BinaryMethod;
import twinsvm.method.robust.SinglePerturbation;
import twinsvm.method.svm.Pinball;
import weka.classifiers.functions.supportVector.PrecomputedKernelMatrixKernel;
import weka.core.Attribute;
import weka.core.OptionMetadata;
import weka.core.Statistics;
import weka.core.TechnicalInformation;
import weka.core.WeightedInstancesHandler;

/** The SVM that allows for noise in one attribute, SP-SVM. */
public class SinglePerturbationSVM extends KernelClassifier implements WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  /** Tails as heavy as this move a row beyond all the others anyway. */
  private static final double LARGEST_QUANTILE = 1e6;

  /** From here on the t distribution is the normal one to six digits. */
  private static final double NEARLY_NORMAL = 1e7;

  private double cost = 1;
  private double alpha = 0.55;
  private int feature;
  private double df;

  /** With nothing to move, it is the usual SVM. */
  @Override
  protected BinaryMethod method() {
    return new Pinball(cost, 0);
  }

  @Override
  protected BinaryMethod method(TrainingSet data) {
    Attribute noisy =
        feature == 0 ? null : AttributeOption.find("-feature", feature, data.encoding().header());
    if (noisy != null && !noisy.isNumeric()) {
      throw AttributeOption.refusal("-feature", noisy, "is not numeric");
    }
    Encoding encoding = data.encoding();
    int column = noisy == null ? noisiestColumn(data) : encoding.firstColumn()[noisy.index()];
    if (column < 0 || alpha == 0.5) {
      return method();
    }
    Group all = Group.all(data.encoded().weights());
    double reach = quantile() * ColumnMoments.deviations(data.encoded().rows(), all)[column];
    int attribute = attributeOf(column, encoding);
    data.work()
        .log()
        .note(
            String.format(
                Locale.ROOT,
                "Noisy attribute: '%s', moved by %.4g either way.",
                encoding.header().attribute(attribute).name(),
                reach / encoding.scale()[attribute]));
    return reach > 0 ? new SinglePerturbation(cost, column, reach) : method();
  }

  /** An indicator is chosen only if no numeric attribute varies. */
  private static int noisiestColumn(TrainingSet data) {
    Encoding encoding = data.encoding();
    BitSet numeric = new BitSet();
    for (int a = 0; a < encoding.header().numAttributes(); a++) {
      if (encoding.header().attribute(a).isNumeric()) {
        numeric.set(encoding.firstColumn()[a], encoding.firstColumn()[a + 1]);
      }
    }
    LabelledRows rows = data.encoded();
    int column = SinglePerturbation.noisiest(rows.rows(), rows.weights(), numeric::get);
    return column >= 0
        ? column
        : SinglePerturbation.noisiest(rows.rows(), rows.weights(), any -> true);
  }

  private static int attributeOf(int column, Encoding encoding) {
    int attribute = 0;
    while (encoding.firstColumn()[attribute + 1] <= column) {
      attribute++;
    }
    return attribute;
  }

  /** Weka has the t distribution's tail but not its inverse, hence the bisection. */
  private double quantile() {
    if (df == 0 || df >= NEARLY_NORMAL) {
      return Statistics.normalInverse(alpha);
    }
    double low = 0;
    double high = LARGEST_QUANTILE;
    for (int step = 0; step < 80; step++) {
      double t = (low + high) / 2;
      boolean beyond = Statistics.incompleteBeta(df / 2, 0.5, df / (df + t * t)) < 2 * (1 - alpha);
      low = beyond ? low : t;
      high = beyond ? t : high;
    }
    return low;
  }

  @Override
  protected void checkOptions() {
    if (getKernel() instanceof PrecomputedKernelMatrixKernel && alpha > 0.5) {
      throw new IllegalArgumentException(
          "A precomputed kernel (-K) has no values for moved rows. Choose another kernel, or set"
              + " -alpha 0.5.");
    }
  }

  @Override
  protected String summary() {
    return "SP-SVM: a support vector machine for data in which one attribute is noisy: each row"
        + " must clear the margin also when that attribute moves either way. It does not guard"
        + " against noise in other attributes or in the labels. At alpha 0.5 it is the usual"
        + " SVM.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "V. Asimit and I. Kyriakou and S. Santoni and S. Scognamiglio and R. Zhu",
        "Robust classification via support vector machines",
        "Risks",
        2022);
  }

  @OptionMetadata(
      displayName = "c",
      description = "The weight of the loss: lower is smoother.",
      commandLineParamName = "C",
      commandLineParamSynopsis = "-C <number>",
      displayOrder = 1)
  @Range(above = 0)
  @Tuned(times = {0.0625, 0.25, 1, 4, 16, 64})
  public double getC() {
    return cost;
  }

  public void setC(double value) {
    cost = value;
  }

  @OptionMetadata(
      displayName = "alpha",
      description =
          "The confidence level, whose quantile is how many standard deviations the attribute"
              + " moves.",
      commandLineParamName = "alpha",
      commandLineParamSynopsis = "-alpha <number>",
      displayOrder = 10)
  @Range(atLeast = 0.5, below = 1)
  public double getAlpha() {
    return alpha;
  }

  public void setAlpha(double value) {
    alpha = value;
  }

  @OptionMetadata(
      displayName = "feature",
      description =
          "The number of the noisy attribute, from 1; 0 takes the one with the largest deviation"
              + " for its range.",
      commandLineParamName = "feature",
      commandLineParamSynopsis = "-feature <integer>",
      displayOrder = 11)
  @Range(atLeast = 0)
  public int getFeature() {
    return feature;
  }

  public void setFeature(int value) {
    feature = value;
  }

  @OptionMetadata(
      displayName = "df",
      description =
          "The degrees of freedom of noise with a t distribution; 0 means Gaussian noise.",
      commandLineParamName = "df",
      commandLineParamSynopsis = "-df <number>",
      displayOrder = 12)
  @Range(atLeast = 0)
  public double getDf() {
    return df;
  }

  public void setDf(double value) {
    df = value;
  }
}
