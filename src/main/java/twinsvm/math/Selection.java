package twinsvm.math;

import java.util.Arrays;

/** Finds the largest entries of an array without sorting it. */
public final class Selection {
  private Selection() {}

  /** The indices of the count largest values, in rising order. Ties go to the lower index. */
  public static int[] largest(double[] values, int count) {
    // A heap with the least of the chosen at its root.
    int[] heap = Vectors.range(0, count);
    for (int node = count / 2 - 1; node >= 0; node--) {
      sink(heap, node, values);
    }
    for (int i = count; count > 0 && i < values.length; i++) {
      if (values[i] > values[heap[0]]) {
        heap[0] = i;
        sink(heap, 0, values);
      }
    }
    Arrays.sort(heap);
    return heap;
  }

  private static void sink(int[] heap, int from, double[] values) {
    int entry = heap[from];
    int node = from;
    for (int child = 2 * node + 1; child < heap.length; child = 2 * node + 1) {
      if (child + 1 < heap.length && isWorse(heap[child + 1], heap[child], values)) {
        child++;
      }
      if (!isWorse(heap[child], entry, values)) {
        break;
      }
      heap[node] = heap[child];
      node = child;
    }
    heap[node] = entry;
  }

  private static boolean isWorse(int a, int b, double[] values) {
    return values[a] < values[b] || (values[a] == values[b] && a > b);
  }
}
