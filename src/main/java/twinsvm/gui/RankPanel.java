package twinsvm.gui;

import javax.swing.JButton;
import twinsvm.bridge.study.Ranking;
import twinsvm.bridge.study.RankingTester;
import weka.gui.experiment.ResultsPanel;

/** The Experimenter's Analyse tab, with the rank tests and their diagram. */
final class RankPanel extends ResultsPanel {
  private static final long serialVersionUID = 1;

  private static final String NAME = new RankingTester().getDisplayName();

  // Weka's list of testers is raw.
  @SuppressWarnings("unchecked")
  RankPanel() {
    m_TesterClassesModel.addElement(NAME);
    m_TesterClasses.setSelectedItem(NAME);
    JButton diagram = new JButton("Rank diagram");
    diagram.setToolTipText("Draws the critical-difference diagram of the displayed columns");
    diagram.setEnabled(false);
    diagram.addActionListener(event -> openDiagram());
    m_PerformBut.addPropertyChangeListener(
        "enabled", event -> diagram.setEnabled(m_PerformBut.isEnabled()));
    m_PerformBut.getParent().add(diagram, 1);
  }

  /** Weka's own tab loads testers in a way that cannot see into a package. */
  @Override
  protected void setTester() {
    if (NAME.equals(m_TesterClasses.getSelectedItem())) {
      m_TTester = rankTester();
      m_PerformBut.setToolTipText(m_TTester.getToolTipText());
    } else {
      super.setTester();
    }
  }

  private RankingTester rankTester() {
    RankingTester tester = new RankingTester();
    tester.assign(m_TTester);
    return tester;
  }

  private void openDiagram() {
    RankingTester tester = rankTester();
    tester.setDisplayedResultsets(m_DisplayedList.getSelectedIndices());
    int column = m_CompareCombo.getSelectedIndex();
    String level = m_SigTex.getText();
    PictureWindow.open(
        "Critical-difference diagram",
        () -> RankDiagram.of(new Ranking(tester.scores(column), Ranking.level(level)), ""));
  }
}
