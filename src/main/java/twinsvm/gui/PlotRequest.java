package twinsvm.gui;

import java.util.List;

/**
 * What a picture shows. Whatever is left empty is chosen to show most.
 *
 * @param across an attribute's name or its number from 1; for a search, an option
 * @param up the same for the vertical axis
 * @param classes the labels of one or both of the classes whose planes are drawn
 */
public record PlotRequest(View view, String across, String up, List<String> classes) {

  public static PlotRequest of(View view) {
    return new PlotRequest(view, "", "", List.of());
  }
}
