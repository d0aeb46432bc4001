package org.verisim.ocl.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.verisim.base.Location;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.ocl.UntranslatableException;
import org.verisim.ocl.syntax.OclExpression;
import org.verisim.ocl.syntax.OclParser;
import org.verisim.ocl.types.OclDefinitions;
import org.verisim.ocl.types.OclNames;
import org.verisim.ocl.types.OclType;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;
import org.verisim.query.Term.Variable;

/**
 * Translates one OCL invariant to the pattern of its violations.
 *
 * <p>The semantics is that of OCL 2.4, annex A: a condition is true, false or neither, and an
 * invariant must be true. Negations are pushed inwards, so that a violation is described by what is
 * there, which is what the solver can repair. The work is capped, since inlining can be
 * exponential.
 */
public final class InvariantTranslator {
  private static final int MAX_STEPS = 20_000;
  private static final int MAX_DEPTH = 300;
  private static final Variable SELF = new Variable("self");

  final OclNames names;
  final ValueTranslator values = new ValueTranslator(this);
  final ConditionTranslator conditions = new ConditionTranslator(this);
  private int variables;
  private int steps;
  private int depth;

  private InvariantTranslator(OclDefinitions definitions, NodeType context) {
    names = new OclNames(definitions, context);
  }

  /**
   * The objects of the class for which the expression is not true.
   *
   * @throws UntranslatableException with the reason
   */
  public static Pattern violations(
      OclDefinitions definitions, NodeType context, String name, String ocl, Location place) {
    InvariantTranslator translator = new InvariantTranslator(definitions, context);
    GuardedElement self = GuardedElement.of(SELF).where(List.of(new Literal.IsType(context, SELF)));
    return translator.pattern(name, ocl, place, OclType.of(context), self);
  }

  /** The objects that have a value of the attribute for which the expression is not true. */
  public static Pattern violations(
      OclDefinitions definitions, Attribute attribute, String name, String ocl, Location place) {
    InvariantTranslator translator = new InvariantTranslator(definitions, attribute.owner());
    Variable value = translator.fresh();
    GuardedElement self =
        GuardedElement.of(value).where(List.of(new Literal.HasValue(attribute, SELF, value)));
    return translator.pattern(name, ocl, place, OclType.of(attribute.type().kind()), self);
  }

  Variable fresh() {
    return new Variable("v" + ++variables);
  }

  /** Runs one step of the recursion, within the limits. */
  <T> T step(
      OclExpression syntax,
      TranslationScope scope,
      BiFunction<OclExpression, TranslationScope, T> translation) {
    if (++steps > MAX_STEPS || ++depth > MAX_DEPTH) {
      throw new UntranslatableException("it is too large; split it");
    }
    T result = translation.apply(syntax, scope);
    depth--;
    return result;
  }

  /** The members, with each computed result held in a variable. */
  List<GuardedElement> asTerms(OclValue value) {
    List<GuardedElement> members = new ArrayList<>();
    for (GuardedElement member : value.members()) {
      if (member.result() instanceof Expression.Operand) {
        members.add(member);
      } else {
        Variable result = fresh();
        Literal eval = new Literal.Eval(member.result(), result);
        members.add(member.then(GuardedElement.of(result).where(List.of(eval))));
      }
    }
    return members;
  }

  private Pattern pattern(
      String name, String ocl, Location place, OclType sort, GuardedElement self) {
    TranslationScope scope = TranslationScope.EMPTY.binding("self", sort, self);
    DisjunctiveFormula violated = conditions.of(OclParser.parse(ocl), WantedTruth.NOT_TRUE, scope);
    return new Pattern(name, List.of(SELF), self.exists().and(violated).bodies(), place);
  }
}
