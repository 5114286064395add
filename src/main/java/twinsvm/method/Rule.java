package twinsvm.method;

import java.io.Serializable;

/** A decision rule. Saved models hold one, so it is a record with a serialVersionUID. */
public interface Rule extends Serializable {

  /** A score of 0 or more picks the positive class. The planes' values start at index first. */
  double score(double[] values, int first);

  /** The rule in words, for the model's text. */
  String describe(String positive, String negative);
}
