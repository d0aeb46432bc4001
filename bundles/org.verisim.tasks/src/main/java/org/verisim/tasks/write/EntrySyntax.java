package org.verisim.tasks.write;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.verisim.run.spec.ElementName;
import org.verisim.run.spec.IgnoredAttribute;
import org.verisim.run.spec.NameSelection;
import org.verisim.run.spec.ObjectScope;
import org.verisim.run.spec.Objective;
import org.verisim.run.spec.ScopeCount;
import org.verisim.run.spec.ValueScope;
import org.verisim.tasks.script.TaskText;

/** Spells the entries of a {@code generate} task's blocks. */
final class EntrySyntax {
  private EntrySyntax() {}

  static <N> String selection(NameSelection<N> entry, Function<N, String> name) {
    if (entry instanceof NameSelection.WholePackage<N> whole) {
      String except = whole.excluding().stream().map(name).collect(Collectors.joining(", "));
      return "package "
          + whole.name().value()
          + (except.isEmpty() ? "" : " excluding { " + except + " }");
    }
    return name.apply(((NameSelection.Single<N>) entry).name());
  }

  static String element(ElementName name) {
    return (name.packageName() == null
            ? ""
            : TaskText.qualifiedName(name.packageName().value()) + "::")
        + TaskText.name(name.classifier().value())
        + (name.member() == null ? "" : "." + TaskText.name(name.member().value()));
  }

  static String scope(ObjectScope scope) {
    return (scope.type() == null ? "#node" : "#<" + element(scope.type()) + ">")
        + count(scope.count());
  }

  static String scope(ValueScope scope) {
    String sort = "#" + scope.sort().name().toLowerCase(Locale.ROOT);
    if (scope instanceof ValueScope.Listed listed) {
      return listed.values().stream()
          .map(EntrySyntax::value)
          .collect(Collectors.joining(", ", sort + operator(listed.additional()) + "{ ", " }"));
    }
    return sort + count(((ValueScope.Counted) scope).count());
  }

  private static String value(Object value) {
    return value instanceof String text
        ? TaskText.quoted(text)
        : new BigDecimal(value.toString()).toPlainString();
  }

  private static String count(ScopeCount count) {
    String most = count.max() == ScopeCount.UNLIMITED ? "*" : Integer.toString(count.max());
    return operator(count.additional())
        + count.min()
        + (count.min() == count.max() ? "" : ".." + most);
  }

  private static String operator(boolean additional) {
    return additional ? " += " : " = ";
  }

  static String objective(Objective objective) {
    String cost =
        objective.cost().stream()
            .map(term -> term.pattern() + " = " + term.weight())
            .collect(Collectors.joining(", ", "cost { ", " }"));
    if (objective instanceof Objective.Threshold threshold) {
      return cost
          + " "
          + threshold.comparison().spelling()
          + " "
          + threshold.limit().toPlainString();
    }
    return (((Objective.Extremum) objective).maximize() ? "maximize " : "minimize ") + cost;
  }

  static String ignored(IgnoredAttribute ignored) {
    ElementName name = ignored.attribute();
    return name
        + (name.member() == null ? ".*" : "")
        + "="
        + Objects.requireNonNullElse(ignored.value(), "*");
  }
}
