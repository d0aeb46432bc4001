package org.verisim.solver.growth;

import static org.verisim.solver.testing.Problems.A;
import static org.verisim.solver.testing.Problems.B;
import static org.verisim.solver.testing.Problems.C;
import static org.verisim.solver.testing.Problems.X;
import static org.verisim.solver.testing.Problems.Y;
import static org.verisim.solver.testing.Problems.apply;
import static org.verisim.solver.testing.Problems.forbid;
import static org.verisim.solver.testing.Problems.pattern;
import static org.verisim.solver.testing.Problems.step;

import java.util.List;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.SchemaBuilder;
import org.verisim.query.Aggregator;
import org.verisim.query.Constraint;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Operator;
import org.verisim.query.Pattern;

/** A disk of folders and files, with constraints that need each kind of repair. */
abstract class DiskFixture {
  final SchemaBuilder builder = new SchemaBuilder();
  final NodeType disk = builder.type("p", "Disk");
  final NodeType item = builder.type("p", "Item").asAbstract();
  final NodeType folder = builder.type("p", "Folder").extending(item);
  final NodeType file = builder.type("p", "File").extending(item);
  final Reference top = builder.reference(disk, "top", folder, Bounds.ONE).asContainment();
  final Reference items = builder.reference(folder, "items", item, Bounds.ANY).asContainment();
  final Reference uses = builder.reference(file, "uses", file, Bounds.ANY);
  final Attribute name = builder.attribute(item, "name", DataType.STRING, Bounds.ONE);
  final Attribute bytes = builder.attribute(item, "bytes", DataType.INT, Bounds.ONE);
  final Attribute blocks = builder.attribute(file, "blocks", DataType.INT, Bounds.ONE);
  final Schema schema = builder.build();

  Constraint apart() {
    Pattern path = pattern(List.of(A, B), new Literal.Closure(step(uses), A, B));
    return forbid(
        new Literal.IsType(file, A),
        new Literal.IsType(file, B),
        new Literal.NotEqual(A, B),
        new Literal.Not(path, List.of(A, B)));
  }

  Constraint wrongTotal() {
    Pattern part =
        pattern(List.of(A, B, X), new Literal.Link(items, A, B), new Literal.HasValue(bytes, B, X));
    return forbid(
        new Literal.IsType(folder, A),
        new Literal.Aggregate(Aggregator.SUM, part, List.of(A, B, C), 2, X),
        new Literal.HasValue(bytes, A, Y),
        new Literal.Check(apply(Operator.NOT_EQUAL, X, Y)));
  }

  Constraint notTwoOrNone() {
    return forbid(
        new Literal.IsType(file, A),
        new Literal.Aggregate(Aggregator.COUNT, step(uses), List.of(A, B), 0, X),
        new Literal.Check(
            apply(
                Operator.AND, apply(Operator.NOT_EQUAL, X, 0L), apply(Operator.NOT_EQUAL, X, 2L))));
  }

  Constraint wrongSum() {
    return forbid(
        new Literal.HasValue(bytes, A, X),
        new Literal.HasValue(blocks, A, Y),
        new Literal.Check(apply(Operator.NOT_EQUAL, apply(Operator.ADD, X, Y), 1000L)));
  }

  Constraint wrongProduct() {
    return forbid(
        new Literal.HasValue(bytes, A, X),
        new Literal.HasValue(blocks, A, Y),
        new Literal.Check(apply(Operator.NOT_EQUAL, apply(Operator.MULTIPLY, X, Y), 863L * 137)));
  }

  Constraint oneSided() {
    return forbid(new Literal.Link(uses, A, B), new Literal.Not(step(uses), List.of(B, A)));
  }

  /** Demands a condition of each file's bytes X and blocks Y. */
  Constraint numbers(Expression condition) {
    return forbid(
        new Literal.HasValue(bytes, A, X),
        new Literal.HasValue(blocks, A, Y),
        new Literal.Check(apply(Operator.NOT, condition)));
  }

  /** Demands a condition of each name X. */
  Constraint names(Expression condition) {
    return forbid(
        new Literal.HasValue(name, A, X), new Literal.Check(apply(Operator.NOT, condition)));
  }

  static Expression and(Expression first, Expression second) {
    return apply(Operator.AND, first, second);
  }
}
