package twinsvm.files.columns;

import java.io.IOException;
import java.util.List;
import twinsvm.files.Notes;
import twinsvm.files.Words;
import weka.core.Instances;

/**
 * The rows of a test file, with the means to put them under the training data's header.
 *
 * @param names all the columns of the file
 */
public record MatchedRows(List<String> names, RowSource rows, Conversion conversion) {
  /** Every row, for an evaluation. A class that the training data lacks is refused. */
  public Instances readAll(Notes notes) throws IOException {
    rows.visit((row, typed) -> conversion.add(row));
    conversion.requireKnownClasses();
    if (conversion.lacksClass()) {
      notes.add(
          "there is no column "
              + Words.quote(conversion.header().classAttribute().name())
              + ", so every row's class is unknown. The command predict writes the predictions.");
    }
    conversion.describe(notes, List.of());
    return conversion.take();
  }
}
