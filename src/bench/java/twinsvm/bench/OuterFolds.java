package twinsvm.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import weka.core.Instances;

/** The splits on which learners that tune themselves are compared. */
public record OuterFolds(List<Split> splits) {
  private static final int FOLDS = 5;
  private static final int MOST_ROWS_FOR_FOLDS = 2000;
  private static final int MOST_TRAINING_ROWS = 5000;

  /** A few extreme rows can decide a squared error, by the folds that they happen to share. */
  private static final int SHUFFLES_OF_NUMBERS = 4;

  /** One learner's work on one split. */
  public interface Learner {
    Forecast run(Split split) throws Exception;
  }

  /** Stratified folds, or one split of a larger set. A numeric class is standardised in each. */
  public static OuterFolds of(Path file) throws Exception {
    Instances data = Split.read(file.toString());
    data.randomize(new Random(1));
    List<Split> splits = new ArrayList<>();
    int shuffles = data.classAttribute().isNumeric() ? SHUFFLES_OF_NUMBERS : 1;
    if (data.size() > MOST_ROWS_FOR_FOLDS) {
      splits.add(Split.at(data, Math.min(MOST_TRAINING_ROWS, data.size() * 7 / 10)));
    } else {
      for (int shuffle = 1; shuffle <= shuffles; shuffle++) {
        data.stratify(FOLDS);
        for (int fold = 0; fold < FOLDS; fold++) {
          splits.add(new Split(data.trainCV(FOLDS, fold, new Random(1)), data.testCV(FOLDS, fold)));
        }
        data.randomize(new Random(shuffle + 1L));
      }
    }
    if (data.classAttribute().isNumeric()) {
      splits.forEach(OuterFolds::standardiseClass);
    }
    return new OuterFolds(splits);
  }

  private static void standardiseClass(Split split) {
    double mean = split.train().meanOrMode(split.train().classIndex());
    double deviation = Math.sqrt(split.train().variance(split.train().classIndex()));
    for (Instances part : List.of(split.train(), split.test())) {
      part.forEach(row -> row.setClassValue((row.classValue() - mean) / deviation));
    }
  }

  public Forecast run(Learner learner) throws Exception {
    List<Forecast> folds = new ArrayList<>();
    for (Split split : splits) {
      folds.add(learner.run(split));
    }
    return Forecast.pooled(folds);
  }

  /** The class values of the test rows, in the order of the forecasts. */
  public double[] actual() {
    return splits.stream().map(Split::actual).flatMapToDouble(Arrays::stream).toArray();
  }

  public int rows() {
    return splits.get(0).train().size() + splits.get(0).test().size();
  }
}
