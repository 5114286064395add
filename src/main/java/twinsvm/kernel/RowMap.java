package twinsvm.kernel;

import java.io.Serializable;
import twinsvm.data.Rows;
import twinsvm.math.Workers;

/** A fitted change of coordinates, which a {@link MappedPlane} applies first. Models hold one. */
public interface RowMap extends Serializable {

  /** The rows in the new coordinates. A row's result does not depend on the rest. */
  Rows apply(Rows rows, Workers workers);

  /** The training rows that the map keeps. */
  Rows kept();

  /** What a plane in the new coordinates is, for the model's text. */
  String describe();
}
