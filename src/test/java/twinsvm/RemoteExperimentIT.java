package twinsvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.beans.PropertyDescriptor;
import java.io.File;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import twinsvm.bridge.study.Plans;
import twinsvm.testing.Clustered;
import twinsvm.testing.LoopbackEngine;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.experiment.ClassifierSplitEvaluator;
import weka.experiment.CrossValidationResultProducer;
import weka.experiment.Experiment;
import weka.experiment.InstancesResultListener;
import weka.experiment.PropertyNode;
import weka.experiment.RemoteExperiment;

/**
 * Weka's remote experiments, on two engines that have the zip installed and nothing else of ours.
 */
class RemoteExperimentIT {
  private static final String DATA = "src/test/resources/reference/data/binary-train.arff";
  private static final String RESULTS = "results.arff";

  @TempDir Path home;
  private final List<Process> processes = new ArrayList<>();

  @AfterEach
  void stopTheEngines() throws InterruptedException {
    for (Process process : processes) {
      process.destroyForcibly().waitFor();
    }
  }

  @Test
  @Timeout(600)
  void twoEnginesGiveTheLocalResults() throws Exception {
    prepareHome();
    List<Path> folders = List.of(home.resolve("first"), home.resolve("second"));
    List<Integer> ports = freePorts();
    List<Process> engines = new ArrayList<>();
    for (int k = 0; k < 2; k++) {
      engines.add(java(folders.get(k), LoopbackEngine.class.getName(), "-p", "" + ports.get(k)));
    }
    Experiment local = experiment(home.resolve(RESULTS).toFile());
    local.initialize();
    local.runExperiment();
    local.postProcess();

    // Each engine takes one of the two runs, and writes to the file in its own folder.
    RemoteExperiment remote = new RemoteExperiment(experiment(new File(RESULTS)));
    remote.setSplitByDataSet(false);
    for (int k = 0; k < 2; k++) {
      awaitEngine(engines.get(k), folders.get(k));
      remote.addRemoteHost("127.0.0.1:" + ports.get(k));
    }
    CompletableFuture<String> end = new CompletableFuture<>();
    remote.addRemoteExperimentListener(
        event -> {
          if (event.m_experimentFinished) {
            end.complete(event.m_messageString);
          }
        });
    remote.initialize();
    remote.runExperiment();
    assertThat(end.get()).startsWith("2 runs completed successfully. 0 failures");

    List<String> gathered = new ArrayList<>(results(folders.get(0)));
    gathered.addAll(results(folders.get(1)));
    assertThat(gathered).hasSize(12).containsExactlyInAnyOrderElementsOf(results(home));
  }

  private static Experiment experiment(File results) throws Exception {
    CrossValidationResultProducer folds = new CrossValidationResultProducer();
    folds.setNumFolds(2);
    folds.setSplitEvaluator(new ClassifierSplitEvaluator());
    InstancesResultListener listener = new InstancesResultListener();
    listener.setOutputFile(results);
    Experiment experiment = new Experiment();
    experiment.setResultProducer(folds);
    experiment.setResultListener(listener);
    experiment.setRunUpper(2);
    Plans.setFiles(experiment, List.of(Path.of(DATA).toAbsolutePath()));
    experiment.setUsePropertyIterator(true);
    experiment.setPropertyPath(
        new PropertyNode[] {
          node(folds, "splitEvaluator"), node(folds.getSplitEvaluator(), "classifier")
        });
    experiment.setPropertyArray(
        new Classifier[] {
          Clustered.scheme("LargeScalePinballTwinSVM -K .AutoRBFKernel"),
          Clustered.scheme("LeastSquaresTwinSVM -c1 0.5"),
          Clustered.scheme("ProjectionTwinSVM")
        });
    return experiment;
  }

  private static PropertyNode node(Object owner, String name) throws Exception {
    PropertyDescriptor property = new PropertyDescriptor(name, owner.getClass());
    return new PropertyNode(property.getReadMethod().invoke(owner), property, owner.getClass());
  }

  /** Each result as text, less the clock's columns. */
  private static List<String> results(Path folder) throws Exception {
    Instances table = new Instances(new StringReader(Files.readString(folder.resolve(RESULTS))));
    assertThat(table.attribute("Percent_correct")).isNotNull();
    return table.stream()
        .map(
            row ->
                IntStream.range(0, table.numAttributes())
                    .filter(a -> !table.attribute(a).name().matches("(?i).*time.*"))
                    .mapToObj(row::toString)
                    .collect(Collectors.joining(",")))
        .toList();
  }

  private void prepareHome() throws Exception {
    // With no other name to resolve, an engine calls its machine localhost.
    Files.writeString(home.resolve("hosts"), "127.0.0.1 localhost\n");
    String starter = LoopbackEngine.class.getName().replace('.', '/') + ".class";
    Path copy = home.resolve("starter").resolve(starter);
    Files.createDirectories(copy.getParent());
    Files.copy(Path.of("target/test-classes", starter), copy);
    String zip = new File("dist/twinSVM.zip").getAbsolutePath();
    java(home, "weka.core.WekaPackageManager", "-offline", "-install-package", zip).waitFor();
  }

  private static List<Integer> freePorts() throws Exception {
    InetAddress loopback = InetAddress.getByName("127.0.0.1");
    try (ServerSocket first = new ServerSocket(0, 0, loopback);
        ServerSocket second = new ServerSocket(0, 0, loopback)) {
      return List.of(first.getLocalPort(), second.getLocalPort());
    }
  }

  private static void awaitEngine(Process engine, Path folder) throws Exception {
    Path log = folder.resolve("log.txt");
    while (!Files.readString(log).contains("RemoteEngine bound")) {
      assertThat(Files.readString(log)).doesNotContain("RemoteEngine exception");
      assertThat(engine.isAlive()).as(Files.readString(log)).isTrue();
      Thread.sleep(50);
    }
  }

  private Process java(Path folder, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.awt.headless=true",
                "-Dweka.packageManager.offline=true",
                "-Djava.rmi.server.hostname=127.0.0.1",
                "-Djdk.net.hosts.file=" + home.resolve("hosts"),
                "-cp",
                new File("target/weka/*").getAbsolutePath()
                    + File.pathSeparator
                    + home.resolve("starter")));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(Files.createDirectories(folder).toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log.txt").toFile());
    builder.environment().put("WEKA_HOME", home.resolve("weka").toString());
    Process process = builder.start();
    processes.add(process);
    return process;
  }
}
