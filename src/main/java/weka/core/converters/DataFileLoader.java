package weka.core.converters;

import org.jspecify.annotations.NullMarked;

/** Offers the formats other than delimited text in Weka's file dialogs. */
@NullMarked
public class DataFileLoader extends DelimitedTextLoader {
  private static final long serialVersionUID = 1;

  @Override
  public String globalInfo() {
    return "Reads an Excel workbook, a MATLAB file or a KEEL file, and any data file that is"
        + " compressed with bzip2 or xz. The contents decide the format, so a .dat file may also be"
        + " a table or in LIBSVM's format. Columns are given by name, or counted from 1.";
  }

  @Override
  public String getFileExtension() {
    return ".xlsx";
  }

  @Override
  public String[] getFileExtensions() {
    return new String[] {".xlsx", ".xlsm", ".mat", ".dat", ".bz2", ".xz"};
  }

  @Override
  public String getFileDescription() {
    return "Excel, MATLAB, KEEL and compressed files";
  }
}
