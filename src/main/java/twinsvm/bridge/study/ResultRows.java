package twinsvm.bridge.study;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.stream.Collectors;
import weka.core.Instance;
import weka.core.Instances;
import weka.experiment.InstancesResultListener;

/** An experiment's results in memory, where they can be read at any time or taken back. */
final class ResultRows extends InstancesResultListener {
  private static final long serialVersionUID = 1;

  /** Weka's own 6 would break ties between means over folds. */
  private static final int DECIMALS = 14;

  ResultRows() {
    setOutputFile(new File("-"));
  }

  int size() {
    return m_Instances.size();
  }

  void keepFirst(int count) {
    m_Instances.subList(count, size()).clear();
  }

  Instances table() throws Exception {
    ArrayList<Instance> rows = m_Instances;
    StringWriter header = new StringWriter();
    // With no rows, Weka's listener writes just the header that it has gathered.
    m_Instances = new ArrayList<>();
    m_Out = new PrintWriter(header);
    postProcess(m_RP);
    m_Instances = rows;
    Instances table = new Instances(new StringReader(header.toString()));
    table.addAll(rows);
    return table;
  }

  String arff() throws Exception {
    Instances table = table();
    return table.stream()
        .map(row -> row.toStringMaxDecimalDigits(DECIMALS) + "\n")
        .collect(Collectors.joining("", new Instances(table, 0).toString(), ""));
  }
}
