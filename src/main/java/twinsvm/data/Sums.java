package twinsvm.data;

import java.io.Serializable;

/** Rows that are seen only through totals over their shards, wherever those are held. */
public interface Sums<B> {

  <T extends Serializable> T run(Pass<B, T> pass);

  /** Rows in this JVM are a single shard. */
  static <B> Sums<B> of(B shard) {
    return new Sums<>() {
      @Override
      public <T extends Serializable> T run(Pass<B, T> pass) {
        return pass.add().with(pass.zero().make(), shard);
      }
    };
  }
}
