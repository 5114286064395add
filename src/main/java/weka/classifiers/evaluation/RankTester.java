package weka.classifiers.evaluation;

import twinsvm.bridge.study.RankingTester;
import twinsvm.cli.RankCommand;
import weka.core.CommandlineRunnable;

/**
 * Compares schemes over many data sets by their ranks: Friedman, Iman and Davenport, Nemenyi, and
 * Wilcoxon with Holm. It stands outside weka.experiment, where the stock Experimenter would find it
 * and then fail to load it.
 */
public class RankTester extends RankingTester implements CommandlineRunnable {
  private static final long serialVersionUID = 1;

  /** Analyses a results file; -h lists the options. */
  public static void main(String[] options) {
    new RankTester().run(RankTester.class, options);
  }

  @Override
  public void run(Object self, String[] options) {
    RankCommand command = new RankCommand();
    command.run(command, options);
  }

  @Override
  public void preExecution() {}

  @Override
  public void postExecution() {}
}
