package twinsvm.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import org.apache.spark.util.KnownSizeEstimation;
import twinsvm.data.RowBlock;

/** Has a value serialised by Java even where Spark is set to Kryo, which cannot handle records. */
@DefaultSerializer(JavaSerializer.class)
class Parcel<T> implements Serializable {
  private static final long serialVersionUID = 1;

  final T contents;

  /** Spark would otherwise walk through every row of a block to measure it. */
  @DefaultSerializer(JavaSerializer.class)
  private static final class OfRows<T> extends Parcel<T> implements KnownSizeEstimation {
    private static final long serialVersionUID = 1;

    OfRows(T contents) {
      super(contents);
    }

    @Override
    public long estimatedSize() {
      return ((RowBlock) contents).bytes();
    }
  }

  /** A parcel for the cache. */
  static <T> Parcel<T> kept(T block) {
    return block instanceof RowBlock ? new OfRows<>(block) : new Parcel<>(block);
  }

  Parcel(T contents) {
    this.contents = contents;
  }
}
