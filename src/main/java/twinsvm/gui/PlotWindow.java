package twinsvm.gui;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.swing.ButtonGroup;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The window with a model's pictures, and the controls that choose among them. */
final class PlotWindow {
  private final Callable<ModelPlots> source;
  private final PicturePanel panel = new PicturePanel();
  private final Map<View, JToggleButton> tabs = new EnumMap<>(View.class);
  private final Map<View, PlotRequest> chosen = new EnumMap<>(View.class);
  private final Picker<String> across = new Picker<>("Across", name -> name, this::pickAcross);
  private final Picker<String> up = new Picker<>("Up", name -> name, this::pickUp);
  private final Picker<List<String>> pair =
      new Picker<>("Planes", PlotWindow::words, this::pickPair);

  private PlotRequest current = PlotRequest.of(View.REGIONS);
  private List<String> classes = List.of();
  private int request;

  /** Only the panel's thread touches it. */
  private @Nullable ModelPlots plots;

  private PlotWindow(Callable<ModelPlots> source) {
    this.source = source;
  }

  /** The source is called off the event thread, and gives a fresh copy of the model each time. */
  static void open(String title, Callable<ModelPlots> source, Component parent) {
    PlotWindow window = new PlotWindow(source);
    PictureWindow.open(title, window.controls(), window.panel, parent);
    window.show(null);
  }

  private JPanel controls() {
    JPanel views = new JPanel(new FlowLayout(FlowLayout.LEFT, 4, 0));
    ButtonGroup group = new ButtonGroup();
    for (View view : View.values()) {
      JToggleButton tab = new JToggleButton(view.title());
      tab.addActionListener(event -> show(chosen.getOrDefault(view, PlotRequest.of(view))));
      tabs.put(view, tab);
      group.add(tab);
      views.add(tab);
    }
    JPanel top = new JPanel(new BorderLayout());
    top.add(views);
    top.add(panel.saveButton(), BorderLayout.EAST);
    JPanel both = new JPanel(new GridLayout(2, 1, 0, 4));
    both.add(top);
    both.add(halves(halves(across.component(), up.component()), pair.component()));
    return both;
  }

  private static JPanel halves(Component left, Component right) {
    JPanel row = new JPanel(new GridLayout(1, 2, 8, 0));
    row.add(left);
    row.add(right);
    return row;
  }

  /** Taking the other axis's attribute swaps the two. */
  private void pickAcross(String name) {
    String other = name.equals(current.up()) ? current.across() : current.up();
    show(new PlotRequest(current.view(), name, other, classes));
  }

  private void pickUp(String name) {
    boolean swap = name.equals(current.across());
    String other = !swap ? current.across() : across.offers(current.up()) ? current.up() : "";
    show(new PlotRequest(current.view(), other, name, classes));
  }

  private void pickPair(List<String> labels) {
    classes = labels;
    show(current);
  }

  private void show(@Nullable PlotRequest wanted) {
    int mine = ++request;
    List<String> labels = classes;
    List.of(across, up, pair).forEach(Picker::lock);
    panel.show(() -> draw(wanted, labels, mine));
  }

  private Picture draw(@Nullable PlotRequest wanted, List<String> labels, int mine)
      throws Exception {
    ModelPlots ready = plots == null ? source.call() : plots;
    // Work that is stopped halfway may leave rows in a filter, so the copy is kept only on success.
    plots = null;
    PlotRequest asked = wanted == null ? PlotRequest.of(ready.firstView()) : wanted;
    View view = asked.view();
    PlotRequest choice = ready.settle(new PlotRequest(view, asked.across(), asked.up(), labels));
    List<String> acrossNames = ready.axes(view, false);
    List<String> upNames = ready.axes(view, true);
    List<List<String>> pairs = ready.pairs(view);
    SwingUtilities.invokeLater(
        () -> {
          if (mine == request) {
            settled(choice);
            tabs.forEach((each, tab) -> tab.setText(ready.title(each)));
            across.offer(acrossNames, choice.across());
            up.offer(upNames, choice.up());
            pair.offer(pairs, choice.classes());
          }
        });
    Picture picture = ready.draw(choice);
    plots = ready;
    return picture;
  }

  private void settled(PlotRequest choice) {
    current = choice;
    classes = choice.classes();
    chosen.put(choice.view(), choice);
    tabs.forEach((view, tab) -> tab.setSelected(view == choice.view()));
  }

  private static String words(List<String> labels) {
    return labels.get(0) + " against " + (labels.size() > 1 ? labels.get(1) : "the rest");
  }
}
