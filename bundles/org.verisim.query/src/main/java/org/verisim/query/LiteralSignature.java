package org.verisim.query;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How values flow through a literal, which is all that ordering and scoping need to know of its
 * kind.
 *
 * @param inputs what must have a value, or be local, before it can be evaluated
 * @param outputs what has a value afterwards; an {@link Literal.Equal} needs one of its two
 *     beforehand
 * @param callee the pattern that it consults, if any
 */
public record LiteralSignature(
    List<? extends Term> inputs, List<? extends Term> outputs, @Nullable Pattern callee) {
  public static LiteralSignature of(Literal literal) {
    return literal.accept(new ByKind());
  }

  /** The inputs, then the outputs. */
  public List<Term> terms() {
    return Stream.<Term>concat(inputs.stream(), outputs.stream()).toList();
  }

  private static final class ByKind implements Literal.Visitor<LiteralSignature> {
    @Override
    public LiteralSignature visit(Literal.IsType is) {
      return binding(is.node());
    }

    @Override
    public LiteralSignature visit(Literal.Link link) {
      return binding(link.source(), link.target());
    }

    @Override
    public LiteralSignature visit(Literal.HasValue has) {
      return binding(has.node(), has.value());
    }

    @Override
    public LiteralSignature visit(Literal.OneOf oneOf) {
      return binding(oneOf.value());
    }

    @Override
    public LiteralSignature visit(Literal.Call call) {
      return new LiteralSignature(List.of(), call.arguments(), call.pattern());
    }

    @Override
    public LiteralSignature visit(Literal.Closure path) {
      return new LiteralSignature(List.of(), List.of(path.source(), path.target()), path.step());
    }

    @Override
    public LiteralSignature visit(Literal.Not not) {
      return new LiteralSignature(not.arguments(), List.of(), not.pattern());
    }

    @Override
    public LiteralSignature visit(Literal.Equal equal) {
      return binding(equal.left(), equal.right());
    }

    @Override
    public LiteralSignature visit(Literal.NotEqual differ) {
      return new LiteralSignature(List.of(differ.left(), differ.right()), List.of(), null);
    }

    @Override
    public LiteralSignature visit(Literal.Aggregate fold) {
      return new LiteralSignature(fold.arguments(), List.of(fold.result()), fold.pattern());
    }

    @Override
    public LiteralSignature visit(Literal.Check check) {
      return new LiteralSignature(List.copyOf(check.condition().variables()), List.of(), null);
    }

    @Override
    public LiteralSignature visit(Literal.Eval eval) {
      return new LiteralSignature(
          List.copyOf(eval.expression().variables()), List.of(eval.result()), null);
    }

    private static LiteralSignature binding(Term... outputs) {
      return new LiteralSignature(List.of(), List.of(outputs), null);
    }
  }
}
