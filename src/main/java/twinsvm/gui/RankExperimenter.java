package twinsvm.gui;

import java.awt.BorderLayout;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import weka.gui.GUIChooser.GUIChooserMenuPlugin;
import weka.gui.experiment.Experimenter;

/** The entry in Weka's Tools menu that opens an Experimenter whose Analyse tab has rank tests. */
public final class RankExperimenter extends JPanel implements GUIChooserMenuPlugin {
  private static final long serialVersionUID = 1;

  public RankExperimenter() {
    super(new BorderLayout());
  }

  /** Weka makes every menu plug-in as it starts, so the tabs wait until they are to be shown. */
  @Override
  public void addNotify() {
    if (getComponentCount() == 0) {
      add(new Tabs());
    }
    super.addNotify();
  }

  @Override
  public String getApplicationName() {
    return "Experimenter with rank tests";
  }

  @Override
  public String getMenuEntryText() {
    return getApplicationName();
  }

  @Override
  public Menu getMenuToDisplayIn() {
    return Menu.TOOLS;
  }

  @Override
  public @Nullable JMenuBar getMenuBar() {
    return null;
  }

  private static final class Tabs extends Experimenter {
    private static final long serialVersionUID = 1;

    Tabs() {
      int analyse = m_TabbedPane.indexOfComponent(m_ResultsPanel);
      m_ResultsPanel = new RankPanel();
      m_RunPanel.setResultsPanel(m_ResultsPanel);
      m_TabbedPane.setComponentAt(analyse, m_ResultsPanel);
    }
  }
}
