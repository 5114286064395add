package twinsvm.data;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import twinsvm.math.Vectors;

/**
 * A shard of rows, each with a weight and a class index or target. Shards that do not fit in memory
 * are read from disk in every pass, so the rows are serialised in bulk rather than one by one.
 */
public final class RowShard implements WeightedRows, Serializable {
  private static final long serialVersionUID = 1;

  private final double[] weights;
  private final double[] outcomes;
  private final long bytes;
  private transient Rows rows;

  public RowShard(Rows rows, double[] weights, double[] outcomes) {
    this.rows = rows;
    this.weights = weights;
    this.outcomes = outcomes;
    bytes =
        rows.isDense()
            ? 8 * rows.storedEntries() + 36L * rows.size()
            : 12 * rows.storedEntries() + 60L * rows.size();
  }

  @Override
  public Rows rows() {
    return rows;
  }

  @Override
  public double[] weights() {
    return weights;
  }

  /** The class index or the target of each row. */
  public double[] outcomes() {
    return outcomes;
  }

  public RowShard select(int[] some) {
    return new RowShard(
        rows.select(some), Vectors.select(weights, some), Vectors.select(outcomes, some));
  }

  /** The same rows, whose outcomes are class indices. */
  public LabelledRows labelled(int classCount) {
    int[] labels = Arrays.stream(outcomes).mapToInt(label -> (int) label).toArray();
    return new LabelledRows(rows, weights, labels, classCount);
  }

  /** The same rows, whose outcomes are the target of this name. */
  public TargetRows withTarget(String name) {
    int[] origins = Vectors.range(0, rows.size());
    return new TargetRows(rows, weights, new double[][] {outcomes}, List.of(name), origins);
  }

  /** About how much of the heap it takes. */
  public long bytes() {
    return bytes;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    int entries = Math.toIntExact(rows.storedEntries());
    int[] lengths = new int[rows.size()];
    byte[] values = new byte[Math.multiplyExact(8, entries)];
    int[] indices = new int[rows.isDense() ? 0 : entries];
    DoubleBuffer valuesOut = doubles(values);
    IntBuffer indicesOut = IntBuffer.wrap(indices);
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = rows.values(i).length;
      valuesOut.put(rows.values(i));
      if (!rows.isDense()) {
        indicesOut.put(rows.indices(i));
      }
    }
    out.defaultWriteObject();
    out.writeObject(rows.select(new int[0]));
    // A stream keeps hold of whatever it shares.
    out.writeUnshared(lengths);
    out.writeUnshared(values);
    out.writeUnshared(indices);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    Rows layout = (Rows) in.readObject();
    int[] lengths = (int[]) in.readUnshared();
    DoubleBuffer valuesIn = doubles((byte[]) in.readUnshared());
    int[] allIndices = (int[]) in.readUnshared();
    double[][] values = new double[lengths.length][];
    int[][] indices = new int[lengths.length][];
    for (int i = 0; i < lengths.length; i++) {
      if (!layout.isDense()) {
        int from = valuesIn.position();
        indices[i] = Arrays.copyOfRange(allIndices, from, from + lengths[i]);
      }
      values[i] = new double[lengths[i]];
      valuesIn.get(values[i]);
    }
    rows = layout.like(values, indices);
  }

  private static DoubleBuffer doubles(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
  }
}
