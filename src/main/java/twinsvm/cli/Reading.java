package twinsvm.cli;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import weka.core.Utils;

/** How a comparison reads its files. An experiment has no place for that but its notes. */
record Reading(String classColumn, String loader) {
  private static final String MARK = "./weka compare reads the files with: ";

  /** Takes -c and -loader from the arguments, or else from a saved experiment's notes. */
  static Reading from(Arguments arguments, String notes) throws Exception {
    String line = notes.lines().filter(each -> each.startsWith(MARK)).findFirst().orElse(MARK);
    Arguments saved = new Arguments(Utils.splitOptions(line.substring(MARK.length())));
    return new Reading(
        arguments.value("-c", saved.value("-c", DataFiles.USUAL_CLASS)),
        arguments.value("-loader", saved.value("-loader", "")));
  }

  /** The notes, with this in place of any earlier way of reading. */
  String addedTo(String notes) {
    String options =
        (classColumn.equals(DataFiles.USUAL_CLASS) ? "" : option("-c", classColumn))
            + (loader.isBlank() ? "" : option("-loader", loader));
    return Stream.concat(
            notes.lines().filter(line -> !line.startsWith(MARK)),
            options.isEmpty() ? Stream.of() : Stream.of(MARK + options.strip()))
        .collect(Collectors.joining("\n"));
  }

  private static String option(String flag, String value) {
    return Utils.joinOptions(new String[] {flag, value}) + " ";
  }
}
