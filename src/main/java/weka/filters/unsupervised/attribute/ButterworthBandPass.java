package weka.filters.unsupervised.attribute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import twinsvm.bridge.TrialFilter;
import twinsvm.bridge.options.Range;
import twinsvm.method.signal.Butterworth;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.filters.UnsupervisedFilter;

/** Keeps a band of frequencies and a window of time in each channel of each trial. */
public class ButterworthBandPass extends TrialFilter implements UnsupervisedFilter {
  private static final long serialVersionUID = 1;

  private double rate = 100;
  private double low = 8;
  private double high = 30;
  private int order = 5;
  private double start;
  private double end;

  @Override
  protected void checkOptions() {
    if (!(low < high && high < rate / 2)) {
      throw new IllegalArgumentException(
          "The band needs -low < -high < half of -rate, but they are "
              + low
              + ", "
              + high
              + " and "
              + rate
              + ".");
    }
    if (end > 0 && end <= start) {
      throw new IllegalArgumentException(
          "The window needs -start < -end, but they are " + start + " and " + end + ".");
    }
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.enable(Capability.NOMINAL_CLASS);
    capabilities.enable(Capability.UNARY_CLASS);
    capabilities.enable(Capability.NUMERIC_CLASS);
    capabilities.enable(Capability.DATE_CLASS);
    capabilities.enable(Capability.NO_CLASS);
    return capabilities;
  }

  @Override
  protected boolean hasImmediateOutputFormat() {
    return true;
  }

  @Override
  protected Instances determineOutputFormat(Instances header) {
    List<Attribute> kept = new ArrayList<>();
    for (int[] channel : layout(header)) {
      Arrays.stream(channel, first(), last(channel.length))
          .forEach(a -> kept.add((Attribute) header.attribute(a).copy()));
    }
    return replaced(header, kept);
  }

  @Override
  protected Instances process(Instances rows) throws InterruptedException {
    Butterworth band = new Butterworth(order, low / rate, high / rate);
    return converted(
        rows,
        trial ->
            Arrays.stream(trial)
                .flatMapToDouble(
                    channel -> Arrays.stream(band.apply(channel), first(), last(channel.length)))
                .toArray());
  }

  private int first() {
    return (int) Math.min(Integer.MAX_VALUE, Math.round(start * rate));
  }

  /** The end of the window, which is exclusive. */
  private int last(int samples) {
    long last = end == 0 ? samples : Math.round(end * rate);
    if (last > samples || first() >= last) {
      throw new IllegalArgumentException(
          "The window (-start "
              + start
              + ", -end "
              + end
              + ") is empty or ends after the trial, which lasts "
              + samples / rate
              + " s. Correct the window, -rate or -channels.");
    }
    return (int) last;
  }

  @Override
  protected String summary() {
    return "Runs a Butterworth band-pass forwards over each channel of each trial, and keeps"
        + " a window of time. A row's numeric attributes are the samples of channel 1, then"
        + " those of channel 2, and so on.";
  }

  @OptionMetadata(
      displayName = "rate",
      description = "The sampling rate, in Hz.",
      commandLineParamName = "rate",
      commandLineParamSynopsis = "-rate <number>",
      displayOrder = 2)
  @Range(above = 0)
  public double getRate() {
    return rate;
  }

  public void setRate(double value) {
    rate = value;
  }

  @OptionMetadata(
      displayName = "low",
      description = "The lower edge of the band, in Hz.",
      commandLineParamName = "low",
      commandLineParamSynopsis = "-low <number>",
      displayOrder = 3)
  @Range(above = 0)
  public double getLow() {
    return low;
  }

  public void setLow(double value) {
    low = value;
  }

  @OptionMetadata(
      displayName = "high",
      description = "The upper edge of the band, in Hz, below half of the rate.",
      commandLineParamName = "high",
      commandLineParamSynopsis = "-high <number>",
      displayOrder = 4)
  @Range(above = 0)
  public double getHigh() {
    return high;
  }

  public void setHigh(double value) {
    high = value;
  }

  @OptionMetadata(
      displayName = "order",
      description = "The order of the low-pass prototype: higher has steeper edges.",
      commandLineParamName = "order",
      commandLineParamSynopsis = "-order <integer>",
      displayOrder = 5)
  @Range(atLeast = 1, atMost = 30)
  public int getOrder() {
    return order;
  }

  public void setOrder(int value) {
    order = value;
  }

  @OptionMetadata(
      displayName = "start",
      description = "The start of the window that is kept, in seconds.",
      commandLineParamName = "start",
      commandLineParamSynopsis = "-start <number>",
      displayOrder = 6)
  @Range(atLeast = 0)
  public double getStart() {
    return start;
  }

  public void setStart(double value) {
    start = value;
  }

  @OptionMetadata(
      displayName = "end",
      description = "The end of that window, in seconds: 0 runs to the last sample.",
      commandLineParamName = "end",
      commandLineParamSynopsis = "-end <number>",
      displayOrder = 7)
  @Range(atLeast = 0)
  public double getEnd() {
    return end;
  }

  public void setEnd(double value) {
    end = value;
  }
}
