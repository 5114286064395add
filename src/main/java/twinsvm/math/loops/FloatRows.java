package twinsvm.math.loops;

import org.jspecify.annotations.Nullable;

/**
 * The rows of a radial kernel in single precision. A kernel value is the profile of the row's term
 * plus the column's term plus their dot product.
 *
 * @param indices the position of each value, or null if the rows are dense
 */
public record FloatRows(float[][] values, int @Nullable [][] indices, float[] terms) {
  public int size() {
    return terms.length;
  }

  public FloatRows select(int[] which) {
    float[][] someValues = new float[which.length][];
    int[][] someIndices = new int[which.length][];
    float[] someTerms = new float[which.length];
    for (int k = 0; k < which.length; k++) {
      someValues[k] = values[which[k]];
      someTerms[k] = terms[which[k]];
      if (indices != null) {
        someIndices[k] = indices[which[k]];
      }
    }
    return new FloatRows(someValues, indices == null ? null : someIndices, someTerms);
  }
}
