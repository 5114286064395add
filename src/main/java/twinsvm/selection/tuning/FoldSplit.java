package twinsvm.selection.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import twinsvm.data.Partition;

/**
 * The rows of a sample, cut into stratified folds that keep each group whole.
 *
 * @param foldOf by place in the sample
 * @param count the number of folds, none of which is empty
 */
public record FoldSplit(int[] foldOf, int count) {

  /**
   * The largest group goes first, and each goes to the fold that has least of its classes. Single
   * rows are thus dealt out in turn. With fewer groups than folds, each group is a fold.
   */
  public static FoldSplit of(Targets sample, int wanted) {
    List<int[]> groups = new ArrayList<>(Partition.of(sample.separable().groups()).values());
    groups.sort(Comparator.comparingInt(group -> -group.length));
    int count = Math.min(wanted, groups.size());
    int[] labels =
        IntStream.range(0, sample.size())
            .map(place -> sample.areNumbers() ? 0 : (int) sample.values()[place])
            .toArray();
    int[] classSizes = new int[Math.max(1, sample.classCount())];
    IntStream.of(labels).forEach(label -> classSizes[label]++);
    int[][] classLoads = new int[count][classSizes.length];
    int[] loads = new int[count];
    int[] foldOf = new int[sample.size()];
    for (int[] group : groups) {
      int best = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int fold = 0; fold < count; fold++) {
        double overlap = 0;
        for (int place : group) {
          overlap += (double) classLoads[fold][labels[place]] / classSizes[labels[place]];
        }
        if (overlap < least || (overlap == least && loads[fold] < loads[best])) {
          best = fold;
          least = overlap;
        }
      }
      for (int place : group) {
        foldOf[place] = best;
        classLoads[best][labels[place]]++;
      }
      loads[best] += group.length;
    }
    return new FoldSplit(foldOf, count);
  }

  /** The places that one fold holds out. */
  public int[] heldOut(int fold) {
    return IntStream.range(0, foldOf.length).filter(place -> foldOf[place] == fold).toArray();
  }

  /** The places that the same fold trains on. */
  public int[] kept(int fold) {
    return IntStream.range(0, foldOf.length).filter(place -> foldOf[place] != fold).toArray();
  }

  /** The places that the first so many folds hold out. */
  public int[] heldOutOfFirst(int folds) {
    return IntStream.range(0, foldOf.length).filter(place -> foldOf[place] < folds).toArray();
  }

  /** The results of the first so many folds as one, with their rows in the order of the sample. */
  public HeldOut joined(List<HeldOut> folds) {
    int[] places = heldOutOfFirst(folds.size());
    int[] next = new int[folds.size()];
    double[][] predictions = new double[places.length][];
    for (int k = 0; k < places.length; k++) {
      int fold = foldOf[places[k]];
      predictions[k] = folds.get(fold).predictions()[next[fold]++];
    }
    return new HeldOut(predictions, folds.stream().anyMatch(HeldOut::collapsed));
  }
}
