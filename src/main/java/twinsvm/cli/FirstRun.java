package twinsvm.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Random;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.functions.SMO;
import weka.classifiers.functions.supportVector.AutoRBFKernel;
import weka.classifiers.functions.supportVector.Kernel;
import weka.classifiers.functions.supportVector.PolyKernel;
import weka.classifiers.twin.AutoTwinSVM;
import weka.classifiers.twin.LargeScalePinballTwinSVM;
import weka.core.CommandlineRunnable;
import weka.core.Instances;
import weka.core.converters.ArffLoader;

/** What the launcher does without arguments: a first comparison, and what to try next. */
public final class FirstRun implements CommandlineRunnable {
  private static final String SAMPLE = "/weka/gui/knowledgeflow/templates/credit-g.arff";

  @Override
  public void run(Object self, String[] options) throws Exception {
    Instances data = sample();
    System.out.println(
        "10-fold cross-validation on credit-g (1,000 loan applications, from Weka's own jar)\n");
    System.out.printf("%-34s %9s %9s %8s%n", "Scheme", "Accuracy", "ROC area", "Seconds");
    LargeScalePinballTwinSVM curved = new LargeScalePinballTwinSVM();
    curved.setKernel(new AutoRBFKernel());
    report("AutoTwinSVM, which tunes itself", new AutoTwinSVM(), data);
    report("LargeScalePinballTwinSVM, linear", new LargeScalePinballTwinSVM(), data);
    report("SMO -M, linear", smo(new PolyKernel()), data);
    report("LargeScalePinballTwinSVM, RBF", curved, data);
    report("SMO -M, RBF", smo(new AutoRBFKernel()), data);
    System.out.println(
        """

        Only AutoTwinSVM is tuned. SMO has -M, so that it gives the probabilities that a
        ROC curve needs. On 1,000 rows, differences of a point or two may be chance.

        Try next:
          ./weka .AutoTwinSVM -t your.arff   your own data, with a nominal or a numeric class
          ./weka .AutoTwinSVM -h             every option
          ./weka gui                         the Explorer
        doc/methods/README.md says which scheme to use when.\
        """);
  }

  private static SMO smo(Kernel kernel) {
    SMO smo = new SMO();
    smo.setKernel(kernel);
    smo.setBuildCalibrationModels(true);
    return smo;
  }

  private static void report(String name, Classifier scheme, Instances data) throws Exception {
    long start = System.nanoTime();
    Evaluation result = new Evaluation(data);
    result.crossValidateModel(scheme, data, 10, new Random(1));
    System.out.printf(
        Locale.ROOT,
        "%-34s %7.1f %% %9.3f %8.1f%n",
        name,
        result.pctCorrect(),
        result.areaUnderROC(0),
        (System.nanoTime() - start) / 1e9);
  }

  private static Instances sample() throws IOException {
    try (InputStream stream = Instances.class.getResourceAsStream(SAMPLE)) {
      ArffLoader loader = new ArffLoader();
      loader.setSource(stream);
      Instances data = loader.getDataSet();
      data.setClassIndex(data.numAttributes() - 1);
      return data;
    }
  }

  @Override
  public void preExecution() {}

  @Override
  public void postExecution() {}
}
