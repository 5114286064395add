package twinsvm.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Window;
import java.util.Set;
import weka.gui.knowledgeflow.StepTree;

/** Every scheme is in the palette. */
final class KnowledgeFlowTour extends Tour {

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
  }
}
