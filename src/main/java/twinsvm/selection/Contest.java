package twinsvm.selection;

import java.io.Serializable;
import java.util.List;
import twinsvm.kernel.Plane;
import twinsvm.method.Rule;

/** One fitted two-class model. The negative class is an index, or {@link #REST}. */
public record Contest(int positive, int negative, List<Plane> planes, Rule rule, Sigmoid sigmoid)
    implements Serializable {
  private static final long serialVersionUID = 1;

  /** Every class but the positive one. */
  public static final int REST = -1;
}
