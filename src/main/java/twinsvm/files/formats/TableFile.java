package twinsvm.files.formats;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import twinsvm.files.Notes;
import twinsvm.files.TableOptions;
import twinsvm.files.columns.DataFile;
import twinsvm.files.columns.MatchedRows;
import twinsvm.files.table.Grid;
import twinsvm.files.table.Table;
import weka.core.Instances;

/** Delimited text or a sheet of a workbook. */
record TableFile(
    String kind,
    Set<String> ownFlags,
    Grid grid,
    String relation,
    TableOptions options,
    Notes notes)
    implements DataFile {
  static TableFile ofText(Grid grid, String relation, TableOptions options, Notes notes) {
    Set<String> flags = flagsWith("-encoding", "-separator", "-quote");
    return new TableFile("delimited text", flags, grid, relation, options, notes);
  }

  static TableFile ofSheet(Grid grid, String relation, TableOptions options, Notes notes) {
    return new TableFile("a workbook", flagsWith("-sheet"), grid, relation, options, notes);
  }

  @Override
  public ClassNumbers classNumbers() {
    return ClassNumbers.UNTYPED;
  }

  @Override
  public Instances read(String classColumn) throws IOException {
    Instances data = Table.read(grid, options, classColumn, notes);
    data.setRelationName(relation);
    return data;
  }

  @Override
  public MatchedRows like(Instances header) throws IOException {
    return Table.like(grid, options, header, notes);
  }

  private static Set<String> flagsWith(String... more) {
    Set<String> flags = new HashSet<>(List.of("-decimal-mark", "-date-format", "-skip", "-header"));
    flags.addAll(List.of(more));
    return flags;
  }
}
