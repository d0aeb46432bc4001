package org.verisim.run.picture;

import static java.util.Locale.ROOT;

import org.verisim.run.picture.ObjectDiagram.Arrow;
import org.verisim.run.picture.ObjectDiagram.Box;

/** A model in the Graph Modelling Language, for yEd, Gephi or NetworkX to lay out. */
public final class GmlPicture {
  private GmlPicture() {}

  public static String of(ObjectDiagram sketch) {
    StringBuilder gml = new StringBuilder("Creator \"Verisim\"\nVersion 1\n");
    gml.append("graph [\n  directed 1\n  multigraph 1\n");
    for (int id = 0; id < sketch.boxes().size(); id++) {
      gml.append(node(id, sketch.boxes().get(id)));
    }
    sketch.arrows().forEach(arrow -> gml.append(edge(arrow)));
    return gml.append("]\n").toString();
  }

  /** The label ends in the id, because some readers key nodes by their label. */
  private static String node(int id, Box box) {
    return String.format(
        ROOT,
        """
          node [
            id %d
            label "%s %1$d"
            type "%2$s"
            values "%s"
            graphics [ x %d y %d w %d h 28 type "roundrectangle" fill "#EEF2F7" ]
          ]
        """,
        id,
        ObjectDiagram.escaped(box.type()),
        ObjectDiagram.escaped(String.join("; ", box.values())),
        240 * box.depth(),
        44 * id,
        8 * box.type().length() + 48);
  }

  private static String edge(Arrow arrow) {
    return String.format(
        ROOT,
        """
          edge [
            source %d
            target %d
            label "%s"
            containment %d
            graphics [ width %d targetArrow "standard" ]
          ]
        """,
        arrow.source(),
        arrow.target(),
        ObjectDiagram.escaped(arrow.label()),
        arrow.containment() ? 1 : 0,
        arrow.containment() ? 3 : 1);
  }
}
