package org.verisim.api.internal.picture;

import static java.util.Locale.ROOT;

import org.verisim.api.internal.picture.Sketch.Arrow;
import org.verisim.api.internal.picture.Sketch.Box;

/** A model in the Graph Modelling Language, for yEd, Gephi or NetworkX to lay out. */
public final class GmlPicture {
  private static final String NODE =
      """
        node [
          id %d
          label "%s"
          type "%s"
          values "%s"
          graphics [ x %d y %d w %d h 28 type "roundrectangle" fill "#EEF2F7" ]
        ]
      """;
  private static final String EDGE =
      """
        edge [
          source %d
          target %d
          label "%s"
          containment %d
          graphics [ width %d targetArrow "standard" ]
        ]
      """;

  private GmlPicture() {}

  public static String of(Sketch sketch) {
    StringBuilder gml =
        new StringBuilder(
            "Creator \"Verisim\"\nVersion 1\ngraph [\n  directed 1\n  multigraph 1\n");
    for (int id = 0; id < sketch.boxes().size(); id++) {
      Box box = sketch.boxes().get(id);
      // Some readers key nodes by their label.
      String label = Sketch.escaped(box.type() + " " + id);
      String type = Sketch.escaped(box.type());
      String values = Sketch.escaped(String.join("; ", box.values()));
      int width = 8 * box.type().length() + 48;
      gml.append(
          String.format(ROOT, NODE, id, label, type, values, 240 * box.depth(), 44 * id, width));
    }
    for (Arrow arrow : sketch.arrows()) {
      int containment = arrow.containment() ? 1 : 0;
      String label = Sketch.escaped(arrow.label());
      gml.append(
          String.format(
              ROOT, EDGE, arrow.source(), arrow.target(), label, containment, 1 + 2 * containment));
    }
    return gml.append("]\n").toString();
  }
}
