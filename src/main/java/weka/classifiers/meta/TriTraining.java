package weka.classifiers.meta;

import twinsvm.bridge.InstanceModel;
import twinsvm.bridge.TrainingSet;
import twinsvm.bridge.WrapperClassifier;
import twinsvm.bridge.meta.BaseLearner;
import twinsvm.bridge.meta.ThreeTeachers;
import twinsvm.bridge.report.Citation;
import weka.core.TechnicalInformation;

/** Tri-training, in which any two of three classifiers teach the third. */
public class TriTraining extends WrapperClassifier {
  private static final long serialVersionUID = 1;

  @Override
  protected InstanceModel fit(TrainingSet data) {
    return new ThreeTeachers(getSeed()).fit(BaseLearner.of(this, data));
  }

  @Override
  protected String summary() {
    return "Trains three copies of the base on bootstrap samples. Each then learns from the"
        + " unlabelled rows on which the other two agree, and the majority decides. Rows"
        + " whose class is missing are the unlabelled ones.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citation.article(
        "Z.-H. Zhou and M. Li",
        "Tri-training: exploiting unlabeled data using three classifiers",
        "IEEE Transactions on Knowledge and Data Engineering",
        2005);
  }
}
