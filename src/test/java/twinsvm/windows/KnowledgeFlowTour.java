package twinsvm.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.Window;
import java.util.Set;
import javax.swing.JButton;
import javax.swing.JViewport;
import weka.gui.knowledgeflow.LayoutPanel;
import weka.gui.knowledgeflow.MainKFPerspective;
import weka.gui.knowledgeflow.StepTree;
import weka.gui.knowledgeflow.StepVisual;
import weka.knowledgeflow.Flow;
import weka.knowledgeflow.steps.TextViewer;

/** Every scheme is in the palette, and the template runs. */
final class KnowledgeFlowTour extends Tour {
  private static final String TEMPLATE = "Compare a twin SVM with SMO";

  @Override
  void walk() throws Exception {
    Screen.click(start, "KnowledgeFlow");
    Window flow = Screen.window("KnowledgeFlow");
    StepTree palette = Screen.find(flow, StepTree.class, any -> true);
    Set<String> steps = Screen.read(() -> Editor.leaves(palette).keySet());
    for (String scheme : schemes) {
      // A kernel is an option of a scheme, and no step.
      if (!scheme.endsWith("Kernel")) {
        String name = scheme.substring(scheme.lastIndexOf('.'));
        assertThat(steps).as(scheme).anyMatch(step -> step.endsWith(name));
      }
    }
    runTheTemplate(flow);
  }

  private static void runTheTemplate(Window flow) throws Exception {
    // The size that Weka opens it at.
    Screen.resize(flow, 1024, 768);
    MainKFPerspective editor = Screen.find(flow, MainKFPerspective.class, any -> true);
    // The templates' menu is a native one, which takes no events from a program.
    assertThat(editor.getTemplateManager().getPluginTemplateDescriptions()).contains(TEMPLATE);
    Flow template = editor.getTemplateManager().getTemplateFlow(TEMPLATE);
    Screen.act(() -> editor.getCurrentLayout().setFlow(template));
    JButton run =
        Screen.find(
            flow,
            JButton.class,
            button ->
                button.isEnabled()
                    && String.valueOf(button.getToolTipText()).contains("in parallel"));
    Screen.act(() -> run.doClick(0));
    TextViewer results = (TextViewer) template.findStep("Results").getManagedStep();
    Screen.until(
        "the flow to end",
        () -> !results.getResults().isEmpty() && !editor.getCurrentLayout().isExecuting());
    assertThat(results.getResults().values())
        .hasSize(2)
        .allMatch(text -> text.contains("Correctly Classified"));
    Screen.shot(flow, "knowledge-flow");
    JViewport canvas =
        Screen.find(
            editor.getCurrentLayout(), JViewport.class, v -> v.getView() instanceof LayoutPanel);
    Rectangle visible = Screen.read(canvas::getViewRect);
    assertThat(Screen.read(() -> Screen.parts(canvas, StepVisual.class).toList()))
        .hasSize(template.size())
        .allMatch(step -> visible.contains(step.getBounds()));
  }
}
