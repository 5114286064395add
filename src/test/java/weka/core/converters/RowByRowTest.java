package weka.core.converters;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** The loader gives its rows one at a time, as KnowledgeFlow's instance connection asks. */
class RowByRowTest {

  @Test
  void givesTheRowsOfTheWholeTableAndStartsAgainAfterAReset(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("plants.csv");
    Files.writeString(file, "size;note;kind\n1,5;tall;a\nNA;NA;b\n2,25;short;a\n");
    DelimitedTextLoader loader = new DelimitedTextLoader();
    loader.setOptions(Utils.splitOptions("-string 2"));
    loader.setFile(file.toFile());
    assertThat(loader.getStructure().attribute(1).isString()).isTrue();
    for (Instances header :
        List.of(loader.getStructure(), loader.getStructure().stringFreeStructure())) {
      loader.reset();
      List<String> rows = new ArrayList<>();
      Instance row = loader.getNextInstance(header);
      for (; row != null; row = loader.getNextInstance(header)) {
        assertThat(row.dataset()).isSameAs(header);
        rows.add(row.toString());
      }
      assertThat(rows).containsExactly("1.5,tall,a", "?,?,b", "2.25,short,a");
    }
  }
}
