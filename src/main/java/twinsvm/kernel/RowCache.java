package twinsvm.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import twinsvm.math.Memory;

/**
 * Keeps whole rows of a kernel matrix while the heap has room. Touching fresh memory costs as much
 * as computing a cheap kernel value a few times over, so a row is kept only once it has cost that.
 */
final class RowCache {
  /** Slabs are large, so that the collector never copies them, and just under a power of two. */
  private static final int SLAB_FLOATS = (1 << 24) - 64;

  private final int size;
  private final int rowsPerSlab;
  private final int visitsToKeep;
  private final List<float[]> slabs = new ArrayList<>();
  private final int[] visits;
  private final int[] slots;
  private final boolean[] written;
  private long totalVisits;
  private int capacity;
  private int used;

  RowCache(int size, int visitsToKeep, long bytes) {
    this.size = size;
    this.visitsToKeep = visitsToKeep;
    rowsPerSlab = Math.max(1, Math.min(size, SLAB_FLOATS / size));
    capacity = (int) Math.min(size, bytes / (4L * size * rowsPerSlab) * rowsPerSlab);
    visits = new int[size];
    slots = new int[size];
    written = new boolean[size];
    Arrays.fill(slots, -1);
  }

  /** Counts a visit to each row, and finds room for those that have earned it. */
  void visit(int[] rows) {
    totalVisits += rows.length;
    // A few busy rows in a short run would not repay a slab.
    boolean longRun = 2 * totalVisits >= (visitsToKeep - 1L) * size;
    for (int row : rows) {
      written[row] = slots[row] >= 0;
      if (++visits[row] >= visitsToKeep && longRun && !written[row] && hasRoom()) {
        slots[row] = used++;
      }
    }
  }

  boolean hasPlaceForAny(int[] rows) {
    return used > 0 && Arrays.stream(rows).anyMatch(row -> slots[row] >= 0);
  }

  /** Whether an earlier visit stored the row. */
  boolean holds(int row) {
    return written[row];
  }

  void read(int row, int from, float[] out) {
    System.arraycopy(slabs.get(slots[row] / rowsPerSlab), start(row) + from, out, 0, out.length);
  }

  /** Stores part of a row, if it has a place. Threads may write different parts at once. */
  void offer(int row, int from, float[] part) {
    if (slots[row] >= 0) {
      System.arraycopy(
          part, 0, slabs.get(slots[row] / rowsPerSlab), start(row) + from, part.length);
    }
  }

  private int start(int row) {
    return slots[row] % rowsPerSlab * size;
  }

  private boolean hasRoom() {
    if (used < capacity && used == slabs.size() * rowsPerSlab) {
      // Other fits may be filling the heap too, so a fifth of it is always left.
      long spare = Memory.available() - Runtime.getRuntime().maxMemory() / 5;
      if (spare > 8L * rowsPerSlab * size) {
        slabs.add(new float[rowsPerSlab * size]);
      } else {
        capacity = used;
      }
    }
    return used < capacity;
  }
}
