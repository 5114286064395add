package twinsvm.gui;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.swing.JOptionPane;
import org.jspecify.annotations.Nullable;
import twinsvm.math.Vectors;
import weka.classifiers.Classifier;
import weka.clusterers.Clusterer;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Reorder;
import weka.gui.ResultHistoryPanel;
import weka.gui.explorer.ClassifierPanel;
import weka.gui.explorer.ClassifierPanelLaunchHandlerPlugin;
import weka.gui.explorer.ClustererPanel;
import weka.gui.explorer.ClustererPanelLaunchHandlerPlugin;
import weka.gui.explorer.PreprocessPanel;

/**
 * The Plot button of the Explorer's Classify and Cluster tabs. It is a button because Weka hands
 * the model to none of the plug-ins in the result list's menu.
 */
public final class ExplorerButton
    implements ClassifierPanelLaunchHandlerPlugin, ClustererPanelLaunchHandlerPlugin {
  private Runnable action = () -> {};

  @Override
  public void setClassifierPanel(ClassifierPanel panel) {
    action =
        () ->
            open(
                panel,
                panel.getResultHistory(),
                panel.getInstances(),
                panel.getSelectedClassIndex());
  }

  @Override
  public void setClustererPanel(ClustererPanel panel) {
    // This tab, unlike the other, has no getter for its results or its data.
    action = () -> resultsIn(panel).ifPresent(results -> open(panel, results, openData(panel), -1));
  }

  private static Optional<ResultHistoryPanel> resultsIn(Component part) {
    if (part instanceof ResultHistoryPanel results) {
      return Optional.of(results);
    }
    Component[] parts = part instanceof Container box ? box.getComponents() : new Component[0];
    return Arrays.stream(parts).flatMap(inner -> resultsIn(inner).stream()).findFirst();
  }

  private static @Nullable Instances openData(ClustererPanel panel) {
    if (panel.getExplorer() != null) {
      return panel.getExplorer().getPreprocessPanel().getInstances();
    }
    return panel.getMainApplication().getMainPerspective() instanceof PreprocessPanel first
        ? first.getInstances()
        : null;
  }

  @Override
  public String getLaunchCommand() {
    return "Plot";
  }

  @Override
  public void launch() {
    action.run();
  }

  private static void open(
      Component tab, ResultHistoryPanel results, @Nullable Instances data, int classIndex) {
    List<?> parts = results.getSelectedObject() instanceof List<?> list ? list : List.of();
    Object model =
        parts.stream()
            .filter(part -> part instanceof Classifier || part instanceof Clusterer)
            .findFirst()
            .orElse(null);
    if (model == null || data == null) {
      JOptionPane.showMessageDialog(
          tab,
          "There is no model to plot. Press Start, or choose a finished run in the result list.\n"
              + "A run keeps its model only if 'Output model' is on under 'More options'.",
          "Plot",
          JOptionPane.INFORMATION_MESSAGE);
      return;
    }
    Instances saved =
        parts.stream()
            .filter(Instances.class::isInstance)
            .map(Instances.class::cast)
            .findFirst()
            .orElse(null);
    // The user may edit the data while the window is open.
    Instances rows = new Instances(data);
    rows.setClassIndex(classIndex);
    PlotWindow.open(
        "Plots: " + results.getSelectedName(),
        () -> {
          Object copy = new SerializedObject(model).getObject();
          Instances header = ModelPlots.headerOf(copy, saved);
          return new ModelPlots(copy, header == null ? rows : matched(rows, header));
        },
        tab);
  }

  /** The data with the model's attributes and class, whatever has been added or chosen since. */
  static Instances matched(Instances data, Instances header) throws Exception {
    String remedy = " Open the model's training data under Preprocess, and press Plot again.";
    int[] order = new int[header.numAttributes()];
    for (int a = 0; a < order.length; a++) {
      Attribute wanted = header.attribute(a);
      Attribute found = data.attribute(wanted.name());
      if (found == null || !(found.equals(wanted) || (found.isString() && wanted.isString()))) {
        String fault = found == null ? "lacks" : "has another type or other labels for";
        throw new IllegalArgumentException(
            "The open data " + fault + " the model's attribute '" + wanted.name() + "'." + remedy);
      }
      order[a] = found.index();
    }
    Instances rows = data;
    if (!Arrays.equals(order, Vectors.range(0, data.numAttributes()))) {
      Reorder reorder = new Reorder();
      reorder.setAttributeIndicesArray(order);
      reorder.setInputFormat(data);
      rows = Filter.useFilter(data, reorder);
    }
    rows.setClassIndex(header.classIndex());
    return rows;
  }
}
