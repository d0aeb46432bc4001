package org.verisim.query.batch;

import java.util.List;
import org.verisim.base.Location;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.SchemaBuilder;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.Term;

/** A small schema for tests: a root that holds towns, which have roads, a name and two numbers. */
final class Towns {
  static final Term.Variable A = new Term.Variable("a");
  static final Term.Variable B = new Term.Variable("b");
  static final Term.Variable X = new Term.Variable("x");
  static final Term.Variable Y = new Term.Variable("y");

  private final SchemaBuilder builder = new SchemaBuilder();
  final NodeType land = builder.type("t", "Land");
  final NodeType town = builder.type("t", "Town");
  final Reference towns =
      builder.reference(land, "towns", town, new Bounds(1, Bounds.UNBOUNDED)).asContainment();
  final Reference roads = builder.reference(town, "roads", town, Bounds.ANY);
  final Attribute name =
      builder.attribute(town, "name", DataType.STRING, Bounds.ONE).asIdentifier();
  final Attribute row = builder.attribute(town, "row", DataType.INT, Bounds.OPTIONAL);
  final Attribute column = builder.attribute(town, "column", DataType.INT, Bounds.OPTIONAL);
  final Attribute tags = builder.attribute(town, "tags", DataType.STRING, Bounds.ANY);
  final Attribute tolls = builder.attribute(town, "tolls", DataType.INT, Bounds.ANY).asRepeating();
  final Graph graph = new Graph(builder.build());
  final Pattern road = pattern(List.of(A, B), new Literal.Link(roads, A, B));

  /** A valid model: the towns 1 to count, on a grid, each with a road to the next. */
  Towns(int count) {
    graph.addNode(land);
    int width = (int) Math.sqrt(count);
    for (int node = 1; node <= count; node++) {
      graph.link(0, towns, graph.addNode(town));
      graph.setValue(node, name, "t" + node);
      graph.setValue(node, row, (long) node / width);
      graph.setValue(node, column, (long) node % width);
      if (node > 1) {
        graph.link(node - 1, roads, node);
      }
    }
  }

  static Pattern pattern(List<Term.Variable> parameters, Literal... body) {
    return new Pattern("p", parameters, List.of(List.of(body)), Location.NOWHERE);
  }
}
