package twinsvm.bridge;

import weka.core.TechnicalInformation;
import weka.core.TechnicalInformation.Field;

/** Short ways to cite a paper. Authors are joined by "and", as in BibTeX. */
public final class Citation {
  private Citation() {}

  public static TechnicalInformation article(
      String authors, String title, String journal, int year) {
    TechnicalInformation paper = new TechnicalInformation(TechnicalInformation.Type.ARTICLE);
    paper.setValue(Field.AUTHOR, authors);
    paper.setValue(Field.TITLE, title);
    paper.setValue(Field.JOURNAL, journal);
    paper.setValue(Field.YEAR, String.valueOf(year));
    return paper;
  }
}
