package twinsvm.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import org.apache.spark.util.KnownSizeEstimation;
import twinsvm.data.RowShard;

/** Has a value serialised by Java even where Spark is set to Kryo, which cannot handle records. */
@DefaultSerializer(JavaSerializer.class)
class JavaSerialised<T> implements Serializable {
  private static final long serialVersionUID = 1;

  final T contents;

  /** Spark would otherwise walk through every row of a shard to measure it. */
  @DefaultSerializer(JavaSerializer.class)
  private static final class OfRows<T> extends JavaSerialised<T> implements KnownSizeEstimation {
    private static final long serialVersionUID = 1;

    OfRows(T contents) {
      super(contents);
    }

    @Override
    public long estimatedSize() {
      return ((RowShard) contents).bytes();
    }
  }

  /** A parcel for the cache. */
  static <T> JavaSerialised<T> kept(T shard) {
    return shard instanceof RowShard ? new OfRows<>(shard) : new JavaSerialised<>(shard);
  }

  JavaSerialised(T contents) {
    this.contents = contents;
  }
}
