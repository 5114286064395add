package twinsvm.selection;

import java.io.Serializable;
import java.util.List;

/**
 * A method's own rule for more than two classes, in place of the coupling of probabilities. Saved
 * models hold one, so it is a record with a serialVersionUID.
 */
public interface ClassRule extends Serializable {

  /**
   * One score per class, from the signed score of each contest. The first largest wins. The entries
   * of classes without training rows are ignored.
   */
  double[] classScores(List<Contest> contests, double[] scores, int classCount);
}
