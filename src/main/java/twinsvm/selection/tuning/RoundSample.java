package twinsvm.selection.tuning;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import twinsvm.data.Rows;
import twinsvm.data.Scaling;
import twinsvm.kernel.Distances;
import twinsvm.kernel.Gaussian;
import twinsvm.math.Workers;
import twinsvm.selection.tuning.TwinSearch.Encoded;

/** The rows of one round, with the distances and the latest kernels that its candidates share. */
final class RoundSample {
  private static final double KEPT_BYTES = 64e6;

  private final int[] rows;
  private final Targets answers;
  private final Map<Scaling, Encoded> encodings;
  private final Workers workers;
  private final Map<Scaling, Distances> distances = new EnumMap<>(Scaling.class);
  private final Map<List<?>, double[][]> kernels = new LinkedHashMap<>(16, 0.75f, true);

  RoundSample(int[] rows, Targets all, Map<Scaling, Encoded> encodings, Workers workers) {
    this.rows = rows;
    this.encodings = encodings;
    this.workers = workers;
    answers = all.select(rows).separable();
  }

  int size() {
    return rows.length;
  }

  /** Those of the sample's rows among all labelled rows. */
  int[] indices() {
    return rows;
  }

  /** In rising order. */
  Targets answers() {
    return answers;
  }

  Workers workers() {
    return workers;
  }

  Encoded encoded(TwinSetting setting) {
    return Objects.requireNonNull(encodings.get(setting.scaling()));
  }

  Rows rows(TwinSetting setting) {
    return encoded(setting).rows().select(rows);
  }

  /** How many kernels may be in use at a time. */
  int capacity() {
    return (int) Math.max(2, Math.min(64, KEPT_BYTES / 8 / size() / size()));
  }

  double[][] kernel(TwinSetting setting) {
    if (setting.isLinear()) {
      return distances(setting).linear();
    }
    List<?> key = List.of(setting.scaling(), setting.width());
    double[][] kernel = kernels.get(key);
    if (kernel == null) {
      if (kernels.size() >= capacity()) {
        kernels.remove(kernels.keySet().iterator().next());
      }
      kernel = distances(setting).radial(new Gaussian(encoded(setting).gamma(setting)));
      kernels.put(key, kernel);
    }
    return kernel;
  }

  private Distances distances(TwinSetting setting) {
    return distances.computeIfAbsent(
        setting.scaling(), unused -> new Distances(rows(setting), workers));
  }
}
