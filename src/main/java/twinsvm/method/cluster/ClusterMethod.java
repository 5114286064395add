package twinsvm.method.cluster;

import java.util.List;
import twinsvm.data.Rows;
import twinsvm.kernel.Plane;
import twinsvm.solver.dispatch.Workspace;

/** A clustering by planes, in which a row belongs to the first plane with the least |f|. */
public interface ClusterMethod {

  /** A plane per cluster. */
  List<Plane> fit(Rows rows, Workspace work);
}
