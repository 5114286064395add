package twinsvm.kernel;

import java.io.Serializable;
import twinsvm.data.Rows;

/** A kernel, evaluated a tile at a time. Saved models hold one. */
public interface KernelFunction extends Serializable {

  /** Prepares the kernel against some rows, which should number at most {@link Tile#WIDTH}. */
  Tile tile(Rows columns);

  /** The kernel in words, for the model's text. */
  String describe();

  /** Whether this is the plain dot product, for which planes are kept as explicit weights. */
  default boolean isLinear() {
    return false;
  }
}
