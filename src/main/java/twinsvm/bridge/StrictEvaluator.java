package twinsvm.bridge;

import java.util.Enumeration;
import twinsvm.bridge.checks.DataCheck;
import twinsvm.bridge.options.Options;
import twinsvm.bridge.report.CommandLine;
import weka.attributeSelection.ASEvaluation;
import weka.attributeSelection.AttributeSelection;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformationHandler;

/** An attribute evaluator with strict options and worded errors. */
public abstract class StrictEvaluator extends ASEvaluation implements TechnicalInformationHandler {
  private static final long serialVersionUID = 1;

  /** What the scheme is and when to use it. The citation is added to it. */
  protected abstract String summary();

  /** Throws IllegalArgumentException, naming the flags, if options are at odds with each other. */
  protected void checkOptions() {}

  /** Refuses bad options, and data that the capabilities rule out. Call it before building. */
  protected final void check(Instances data) throws Exception {
    Options.check(this);
    checkOptions();
    DataCheck.require(getCapabilities(), data);
  }

  public String globalInfo() {
    return summary() + "\n\nFor more information, see:\n\n" + getTechnicalInformation();
  }

  @Override
  public void run(Object scheme, String[] options) {
    CommandLine.run(
        () ->
            System.out.println(
                AttributeSelection.SelectAttributes((ASEvaluation) scheme, options)));
  }

  @Override
  public Enumeration<Option> listOptions() {
    return Options.list(this);
  }

  @Override
  public String[] getOptions() {
    return Options.get(this);
  }

  @Override
  public void setOptions(String[] options) throws Exception {
    Options.set(this, options, StrictEvaluator.class, StrictEvaluator::checkOptions);
  }

  @Override
  public String getRevision() {
    return "1";
  }

  @OptionMetadata(
      displayName = "doNotCheckCapabilities",
      description = "Skips the check that the scheme can handle the data.",
      commandLineParamName = "do-not-check-capabilities",
      commandLineParamSynopsis = "-do-not-check-capabilities",
      commandLineParamIsFlag = true,
      displayOrder = Options.STOCK)
  @Override
  public boolean getDoNotCheckCapabilities() {
    return super.getDoNotCheckCapabilities();
  }
}
