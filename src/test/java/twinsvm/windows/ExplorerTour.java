package twinsvm.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Window;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPopupMenu;
import weka.gui.ResultHistoryPanel;

/** Train, Stop, save, reload and plot. */
final class ExplorerTour extends Tour {
  private static final String TWIN = "weka.classifiers.twin.";
  private static final String RBF = " -K weka.classifiers.functions.supportVector.AutoRBFKernel";

  private Window explorer;

  @Override
  void walk() throws Exception {
    explorer = explorer("moons.arff");
    Screen.tab(explorer, "Classify");
    Screen.click(explorer, "Plot");
    assertThat(Screen.message()).contains("There is no model to plot");
    Screen.click(explorer, "Use training set");
    stop();
    String output = train(TWIN + "LargeScalePinballTwinSVM" + RBF, "Correctly Classified");
    String drawn = plotAKernelModel();
    saveAndReload(output, drawn);
    plotManyClasses();
    plotASearch();
    plotClusters();
  }

  private void stop() throws Exception {
    Editor.in(explorer).enter("weka.classifiers.svm.NesterovQuasiNewtonSVM -iterations 2000000000");
    Screen.click(explorer, "Start");
    Screen.shows(explorer, "NesterovQuasiNewtonSVM: ");
    Screen.click(explorer, "Stop");
    Screen.shows(explorer, "Interrupted");
    Screen.button(explorer, "Start");
    assertThat(Screen.read(() -> Screen.text(explorer))).doesNotContain("Correctly Classified");
  }

  private String train(String scheme, String lastWords) throws Exception {
    Editor.in(explorer).enter(scheme);
    Screen.click(explorer, "Start");
    String name = scheme.split(" ")[0];
    Screen.until(
        "the results of " + name,
        () -> Screen.text(explorer).contains(name) && Screen.text(explorer).contains(lastWords));
    Screen.button(explorer, "Start");
    return Screen.shows(explorer, lastWords);
  }

  private String plotAKernelModel() throws Exception {
    Window plots = plots();
    String regions = saved(plots, "regions");
    assertThat(regions)
        .contains("decision regions", "plane 1 (upper)", "plane 2 (lower)", "unlabelled");
    BufferedImage shot = Screen.shot(plots, "plots-regions");
    int[] middle =
        shot.getRGB(0, shot.getHeight() / 2, shot.getWidth(), 1, null, 0, shot.getWidth());
    assertThat(Arrays.stream(middle).distinct().count()).isGreaterThan(10);
    Screen.click(plots, "Weights");
    assertThat(saved(plots, "ranking")).contains("attribute ranking");
    Screen.click(plots, "Fit");
    assertThat(saved(plots, "fit")).contains("Predicted probability of upper");
    Screen.act(plots::dispose);
    return regions;
  }

  private void saveAndReload(String output, String drawn) throws Exception {
    Path file = folder.resolve("moons.model");
    resultsMenu("Save model");
    Screen.chooseFile(file);
    Screen.until("the saved model", () -> Files.exists(file));
    resultsMenu("Load model");
    Screen.chooseFile(file);
    String model =
        output.substring(output.indexOf("Kernel: "), output.indexOf("Time taken")).strip();
    assertThat(Screen.shows(explorer, "=== Model information ===")).contains(model);
    Window plots = plots();
    assertThat(saved(plots, "reloaded")).isEqualTo(drawn);
    Screen.act(plots::dispose);

    open(explorer, "iris.arff");
    Screen.tab(explorer, "Classify");
    plots = plots();
    Screen.shows(plots, "The open data lacks the model's attribute");
    Screen.act(plots::dispose);
  }

  private void plotManyClasses() throws Exception {
    train(TWIN + "TwinSVM", "Correctly Classified");
    Screen.shot(explorer, "explorer");
    Window plots = plots();
    Screen.button(plots, "Save...");
    Screen.shot(plots, "plots-iris");
    pick(plots, "Across", "sepallength");
    pick(plots, "Planes", "Iris-setosa against Iris-virginica");
    assertThat(saved(plots, "iris")).contains(">sepallength<", "plane 1 (Iris-setosa)");
    pick(plots, "Planes", "Iris-versicolor against Iris-virginica");
    Screen.click(plots, "Twin view");
    assertThat(saved(plots, "twin")).contains("Distance to plane 1 (Iris-versicolor)");
    Screen.shot(plots, "plots-twin");
    Screen.click(plots, "Weights");
    assertThat(saved(plots, "weights")).contains("Weight of the scaled attribute", "petalwidth");
    Screen.click(plots, "Search");
    Screen.shows(plots, "TwinSVM searches no options");
    Screen.act(plots::dispose);
  }

  private void plotASearch() throws Exception {
    train(
        "weka.classifiers.meta.AutoTune -budget 31 -folds 2 -W " + TWIN + "TwinBoundedSVM",
        "Correctly Classified");
    Window plots = plots();
    Screen.click(plots, "Search");
    assertThat(saved(plots, "search")).contains("winner", "Option -K");
    Screen.shot(plots, "plots-search");
    Screen.act(plots::dispose);
  }

  private void plotClusters() throws Exception {
    Screen.tab(explorer, "Cluster");
    train("weka.clusterers.SparsePinballTwinClusterer", "Clustered Instances");
    Window plots = plots();
    assertThat(saved(plots, "clusters")).contains("plane 1 (cluster 0)");
    Screen.act(plots::dispose);
  }

  private Window plots() throws Exception {
    Screen.click(explorer, "Plot");
    return Screen.window("Plots: ");
  }

  private static void pick(Window plots, String name, String item) throws Exception {
    JLabel label = Screen.find(plots, JLabel.class, l -> name.equals(l.getText()) && l.isEnabled());
    Screen.act(() -> ((JComboBox<?>) label.getLabelFor()).setSelectedItem(item));
  }

  private void resultsMenu(String item) throws Exception {
    ResultHistoryPanel results = Screen.find(explorer, ResultHistoryPanel.class, any -> true);
    Screen.mouse(results.getList(), MouseEvent.BUTTON3);
    Screen.click(Screen.anywhere(JPopupMenu.class), item);
  }
}
