package twinsvm.method.signal;

import java.util.ArrayList;
import java.util.List;

/** A Butterworth band-pass filter as second-order sections, by the bilinear transform. */
public final class Butterworth {
  private final List<Section> sections = new ArrayList<>();

  /** gain (1 - z^-2) / (1 + a1 z^-1 + a2 z^-2). */
  private record Section(double gain, double a1, double a2) {

    /** The digital form of width s / (s^2 + damping s + squaredFrequency). */
    static Section of(double width, double damping, double squaredFrequency) {
      double lead = 1 + damping + squaredFrequency;
      return new Section(
          width / lead, 2 * (squaredFrequency - 1) / lead, (1 - damping + squaredFrequency) / lead);
    }

    void run(double[] signal) {
      double first = 0;
      double second = 0;
      for (int t = 0; t < signal.length; t++) {
        double input = gain * signal[t];
        signal[t] = input + first;
        first = second - a1 * signal[t];
        second = -input - a2 * signal[t];
      }
    }
  }

  /** The edges are shares of the sampling rate. The filter has twice the order's poles. */
  public Butterworth(int order, double low, double high) {
    double lowEdge = Math.tan(Math.PI * low);
    double highEdge = Math.tan(Math.PI * high);
    double width = highEdge - lowEdge;
    double squaredCentre = lowEdge * highEdge;
    if (order % 2 == 1) {
      sections.add(Section.of(width, width, squaredCentre));
    }
    for (int k = 0; k < order / 2; k++) {
      // A pole p of the low-pass prototype becomes h +- sqrt(h^2 - centre^2), with h = p width / 2.
      double angle = Math.PI * (2 * k + order + 1) / (2 * order);
      double re = width / 2 * Math.cos(angle);
      double im = width / 2 * Math.sin(angle);
      double squareRe = re * re - im * im - squaredCentre;
      double rootLength = Math.sqrt(Math.hypot(squareRe, 2 * re * im));
      double rootAngle = Math.atan2(2 * re * im, squareRe) / 2;
      for (int sign = -1; sign <= 1; sign += 2) {
        double poleRe = re + sign * rootLength * Math.cos(rootAngle);
        double poleIm = im + sign * rootLength * Math.sin(rootAngle);
        sections.add(Section.of(width, -2 * poleRe, poleRe * poleRe + poleIm * poleIm));
      }
    }
  }

  /** The signal filtered forwards, from rest. */
  public double[] apply(double[] signal) {
    double[] filtered = signal.clone();
    sections.forEach(section -> section.run(filtered));
    return filtered;
  }
}
