package org.verisim.vql.compile;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.SpellingSuggestions;
import org.verisim.graph.schema.NodeType;
import org.verisim.query.Term;
import org.verisim.vql.ast.Parameter;
import org.verisim.vql.compile.VqlSource.Place;

/** The variables of one body: where each first stands, how often it is used, and its type. */
final class BodyVariables {
  private final VqlSource source;
  private final Map<Term.Variable, Facts> facts = new LinkedHashMap<>();

  private static final class Facts {
    final Place origin;
    boolean parameter;
    boolean declared;
    int uses;
    @Nullable VariableType type;

    Facts(Place origin) {
      this.origin = origin;
    }
  }

  BodyVariables(VqlSource source) {
    this.source = source;
  }

  Term.Variable parameter(Parameter parameter) {
    Term.Variable variable = use(parameter.getName(), Place.of(parameter, "name"));
    of(variable).parameter = true;
    return variable;
  }

  /** The variable of a name; a new one for each {@code _}. */
  Term.Variable use(@Nullable String name, Place place) {
    if (name == null || name.equals("_")) {
      return fresh("_", place);
    }
    Term.Variable variable = new Term.Variable(name);
    Facts known = facts.computeIfAbsent(variable, first -> new Facts(place));
    if (++known.uses > 1 && name.startsWith("_") && !known.parameter) {
      throw source.error(
          place, "'" + name + "' is used twice, but a leading '_' means once; remove the '_'");
    }
    source.mention(
        place,
        () ->
            new NameMention.Local(
                name,
                typeOf(variable).orElse(new VariableType.Node(null)),
                source.location(known.origin)));
    return variable;
  }

  /** A variable whose name no user can write. */
  Term.Variable fresh(String label, Place place) {
    Term.Variable variable = new Term.Variable(label + "#" + facts.size());
    facts.put(variable, new Facts(place));
    return variable;
  }

  static boolean isFresh(Term.Variable variable) {
    return variable.name().contains("#");
  }

  Set<Term.Variable> all() {
    return facts.keySet();
  }

  boolean isParameter(Term.Variable variable) {
    return of(variable).parameter;
  }

  /** Records that the body names the variable's type outright. */
  void markDeclared(Term.Variable variable) {
    of(variable).declared = true;
  }

  boolean isDeclared(Term.Variable variable) {
    return of(variable).declared;
  }

  Optional<VariableType> typeOf(Term.Variable variable) {
    return Optional.ofNullable(facts.get(variable)).map(known -> known.type);
  }

  /** Records a use as the type, without concluding a class from it: it may be under a negation. */
  void useAs(Term.Variable variable, VariableType type, Place place) {
    Facts known = of(variable);
    if (known.type == null) {
      known.type = type instanceof VariableType.Node ? new VariableType.Node(null) : type;
    } else if (!known.type.agreesWith(type)) {
      String subject = isFresh(variable) ? "this" : "'" + variable + "'";
      throw source.error(place, mismatch(subject, known.type, type));
    }
  }

  /** Records that the variable has the type in every match. */
  void narrow(Term.Variable variable, VariableType type, Place place) {
    useAs(variable, type, place);
    Facts known = of(variable);
    if (type instanceof VariableType.Node node
        && node.nodeType() != null
        && known.type instanceof VariableType.Node before) {
      NodeType added = node.nodeType();
      NodeType had = before.nodeType();
      if (had == null || added.conformsTo(had)) {
        known.type = type;
      } else if (!had.conformsTo(added)
          && Collections.disjoint(had.concreteSubtypes(), added.concreteSubtypes())) {
        source.report(
            Diagnostic.Severity.WARNING,
            place,
            "no object is of both classes "
                + had
                + " and "
                + added
                + ", so this body never matches; check the order of the arguments");
      }
    }
  }

  static String mismatch(String subject, VariableType actual, VariableType wanted) {
    boolean numbers =
        actual instanceof VariableType.Data one
            && one.kind().isNumeric()
            && wanted instanceof VariableType.Data other
            && other.kind().isNumeric();
    return subject
        + " is "
        + actual
        + ", but "
        + wanted
        + " is needed here; "
        + (numbers
            ? "write 1.0 for a real and 1 for a whole number, or compare in check(...)"
            : "use a value or variable of that type");
  }

  InputException unbound(Term.Variable variable) {
    Facts known = of(variable);
    if (isFresh(variable)) {
      return source.error(
          known.origin, "nothing gives this a value; use a variable that another line binds");
    }
    return source.error(
        known.origin,
        "nothing gives '"
            + variable
            + "' a value"
            + namesake(variable)
                .filter(meant -> known.uses == 1 && !known.parameter)
                .map(meant -> "; did you mean '" + meant + "'?")
                .orElse("; use it in a class, a feature or a 'find' outside 'neg', in every body"));
  }

  /** A name that stands once is usually misspelt, and then quietly means "anything". */
  void noteSingleUses() {
    facts.forEach(
        (variable, known) -> {
          if (known.uses == 1 && !known.parameter && !variable.name().startsWith("_")) {
            source.report(
                Diagnostic.Severity.NOTE,
                known.origin,
                "'"
                    + variable
                    + "' is used only once, so it stands for anything; did you mean '"
                    + namesake(variable).orElse("_" + variable)
                    + "'?");
          }
        });
  }

  private Optional<String> namesake(Term.Variable variable) {
    return variable.name().length() < 3
        ? Optional.empty()
        : SpellingSuggestions.nearest(
            variable.name(),
            facts.keySet().stream()
                .filter(
                    other ->
                        !other.equals(variable) && !isFresh(other) && other.name().length() > 2)
                .map(Term.Variable::name)
                .toList());
  }

  private Facts of(Term.Variable variable) {
    return Objects.requireNonNull(facts.get(variable));
  }
}
