package twinsvm.bridge;

import java.util.Enumeration;
import twinsvm.bridge.checks.DataCheck;
import twinsvm.bridge.options.Options;
import twinsvm.bridge.report.CommandLine;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformationHandler;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.SimpleBatchFilter;

/**
 * A filter with strict options and worded errors. It works in batches even if it learns nothing,
 * because Weka's stream filter swallows every error and drops the row.
 */
public abstract class StrictFilter extends SimpleBatchFilter
    implements TechnicalInformationHandler {
  private static final long serialVersionUID = 1;

  /** What the scheme is and when to use it. The citation is added to it. */
  protected abstract String summary();

  /** Throws IllegalArgumentException, naming the flags, if options are at odds with each other. */
  protected void checkOptions() {}

  @Override
  public String globalInfo() {
    return summary() + "\n\nFor more information, see:\n\n" + getTechnicalInformation();
  }

  @Override
  protected void testInputFormat(Instances format) throws Exception {
    Options.check(this);
    checkOptions();
    DataCheck.require(getCapabilities(format), format);
  }

  /** A refused row must not stay in the buffer, where it would fail every later one. */
  @Override
  public boolean input(Instance instance) throws Exception {
    try {
      return super.input(instance);
    } catch (IllegalArgumentException e) {
      flushInput();
      throw e;
    }
  }

  @Override
  public boolean input(Instances instances) throws Exception {
    try {
      return super.input(instances);
    } catch (IllegalArgumentException e) {
      flushInput();
      throw e;
    }
  }

  @Override
  public void run(Object scheme, String[] options) {
    CommandLine.run(
        () -> {
          if (Utils.getFlag('b', options)) {
            Filter.batchFilterFile((Filter) scheme, options);
          } else {
            Filter.filterFile((Filter) scheme, options);
          }
        });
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
    Options.set(this, options, StrictFilter.class, StrictFilter::checkOptions);
  }

  @Override
  public String getRevision() {
    return "1";
  }

  @OptionMetadata(
      displayName = "debug",
      description = SharedOptions.DEBUG,
      commandLineParamName = "output-debug-info",
      commandLineParamSynopsis = "-output-debug-info",
      commandLineParamIsFlag = true,
      displayOrder = Options.STOCK)
  @Override
  public boolean getDebug() {
    return super.getDebug();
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
