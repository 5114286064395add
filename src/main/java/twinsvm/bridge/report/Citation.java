package twinsvm.bridge.report;

import weka.core.TechnicalInformation;
import weka.core.TechnicalInformation.Field;

/** Short ways to cite a paper. Authors are joined by "and", as in BibTeX. */
public final class Citation {
  private Citation() {}

  public static TechnicalInformation article(
      String authors, String title, String journal, int year) {
    return of(TechnicalInformation.Type.ARTICLE, authors, title, Field.JOURNAL, journal, year);
  }

  public static TechnicalInformation inProceedings(
      String authors, String title, String conference, int year) {
    return of(
        TechnicalInformation.Type.INPROCEEDINGS, authors, title, Field.BOOKTITLE, conference, year);
  }

  public static TechnicalInformation thesis(String author, String title, String school, int year) {
    return of(TechnicalInformation.Type.PHDTHESIS, author, title, Field.SCHOOL, school, year);
  }

  /** A paper whose journal is not known, such as a preprint. */
  public static TechnicalInformation other(String authors, String title, String note, int year) {
    return of(TechnicalInformation.Type.MISC, authors, title, Field.NOTE, note, year);
  }

  private static TechnicalInformation of(
      TechnicalInformation.Type type,
      String authors,
      String title,
      Field kindOfPlace,
      String place,
      int year) {
    TechnicalInformation paper = new TechnicalInformation(type);
    paper.setValue(Field.AUTHOR, authors);
    paper.setValue(Field.TITLE, title);
    paper.setValue(kindOfPlace, place);
    paper.setValue(Field.YEAR, String.valueOf(year));
    return paper;
  }
}
