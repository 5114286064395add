package twinsvm.bridge;

import twinsvm.bridge.options.OptionSpec;
import twinsvm.bridge.options.Range;
import twinsvm.method.semi.Balance;
import twinsvm.method.semi.Transductive;
import weka.core.OptionMetadata;

/** A transductive SVM with a hinge on the labelled rows, and a given mean of f on the others. */
public abstract class BalancedClassifier extends TransductiveClassifier {
  private static final long serialVersionUID = 1;

  private String balance;
  private int iterations = 20;

  protected static final String LABELLED = "labelled";

  protected BalancedClassifier(String balance) {
    super(2, 2);
    this.balance = balance;
  }

  protected final Transductive transductive() {
    return new Transductive(losses(false), parseBalance(), iterations, null);
  }

  @Override
  protected void checkOptions() {
    parseBalance();
  }

  private Balance parseBalance() {
    if (balance.equals(LABELLED)) {
      return Balance.LABELLED;
    }
    if (OptionSpec.isNumber(balance) && Math.abs(Double.parseDouble(balance)) < 1) {
      return Balance.at(Double.parseDouble(balance));
    }
    throw new IllegalArgumentException(
        "Option -balance takes labelled, or a number > -1 and < 1, but got '" + balance + "'.");
  }

  @Override
  protected String lopsidedRemedy() {
    return "Move -balance towards 0, lower -cstar, raise -C";
  }

  @OptionMetadata(
      displayName = "balance",
      description =
          "The mean of f over the unlabelled rows: a number between -1 and 1, or labelled"
              + " for the mean of y over the labelled rows.",
      commandLineParamName = "balance",
      commandLineParamSynopsis = "-balance <labelled|number>",
      displayOrder = 4)
  public String getBalance() {
    return balance;
  }

  public void setBalance(String value) {
    balance = value;
  }

  @OptionMetadata(
      displayName = "iterations",
      description = "The most concave-convex rounds.",
      commandLineParamName = "iterations",
      commandLineParamSynopsis = "-iterations <integer>",
      displayOrder = 5)
  @Range(atLeast = 1)
  public int getIterations() {
    return iterations;
  }

  public void setIterations(int value) {
    iterations = value;
  }
}
