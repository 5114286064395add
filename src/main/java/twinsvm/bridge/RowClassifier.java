package twinsvm.bridge;

import java.util.List;
import twinsvm.bridge.options.Range;
import twinsvm.data.LabelledRows;
import twinsvm.data.Scaling;
import twinsvm.math.Workers;
import twinsvm.method.semi.RowModel;
import twinsvm.solver.dispatch.Workspace;
import weka.core.Instance;
import weka.core.OptionMetadata;

/** A classifier of partly labelled data whose method works on the encoded rows alone. */
public abstract class RowClassifier extends FewLabelsClassifier {
  private static final long serialVersionUID = 1;

  private record Encoded(Encoding encoding, RowModel model) implements InstanceModel {
    private static final long serialVersionUID = 1;

    @Override
    public double[][] distributions(List<Instance> rows, Workers workers) {
      return model.distributions(encoding.encode(rows, workers), workers);
    }

    @Override
    public String describe() {
      return model.describe();
    }
  }

  protected abstract RowModel fit(LabelledRows data, Workspace work);

  @Override
  protected final InstanceModel fit(TrainingSet data) {
    return new Encoded(data.encoding(), fit(data.encoded(), data.work()));
  }

  @Override
  final boolean readsRows() {
    return true;
  }

  @OptionMetadata(
      displayName = "scaling",
      description = SharedOptions.SCALING,
      commandLineParamName = "N",
      commandLineParamSynopsis = "-N <0|1|2|auto>",
      displayOrder = 91)
  public Scaling getScaling() {
    return shared.scaling;
  }

  public void setScaling(Scaling value) {
    shared.scaling = value;
  }

  @OptionMetadata(
      displayName = "numExecutionSlots",
      description = SharedOptions.THREADS,
      commandLineParamName = "num-slots",
      commandLineParamSynopsis = "-num-slots <integer>",
      displayOrder = 93)
  @Range(atLeast = 0)
  public int getNumExecutionSlots() {
    return shared.threads;
  }

  public void setNumExecutionSlots(int value) {
    shared.threads = value;
  }
}
