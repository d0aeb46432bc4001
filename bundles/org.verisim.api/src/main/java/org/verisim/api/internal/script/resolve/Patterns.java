package org.verisim.api.internal.script.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.verisim.api.internal.domain.LoadedDomain;
import org.verisim.api.internal.script.paths.Imports;
import org.verisim.api.internal.script.settings.Errors;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.base.Spelling;
import org.verisim.query.Constraint;
import org.verisim.query.Pattern;
import org.verisim.vql.Queries;
import org.verisim.vsconfig.task.Located;
import org.verisim.vsconfig.task.PatternName;
import org.verisim.vsconfig.task.Selection;

/** Looks up the patterns that a task names. */
record Patterns(LoadedDomain domain) {
  /** The constraints among the patterns of a {@code constraints} block. */
  List<Constraint> constraints(
      List<Selection<PatternName>> block, Errors errors, Progress progress) {
    Set<Queries.Entry> chosen = new HashSet<>();
    errors.each(block, entry -> chosen.addAll(select(entry, errors, progress)));
    return domain.queries().patterns().stream()
        .filter(chosen::contains)
        .flatMap(entry -> entry.constraint().stream())
        .toList();
  }

  private List<Queries.Entry> select(
      Selection<PatternName> entry, Errors errors, Progress progress) {
    if (entry instanceof Selection.WholePackage<PatternName> whole) {
      List<Queries.Entry> members = new ArrayList<>(inPackage(whole.name()));
      members.removeAll(errors.map(whole.excluding(), name -> find(name, inPackage(whole.name()))));
      return members;
    }
    PatternName name = ((Selection.Single<PatternName>) entry).name();
    Queries.Entry found = find(name, domain.queries().patterns());
    if (found.constraint().isEmpty()
        && !domain.queries().derivedFeatures().containsValue(found.pattern())) {
      progress.report(
          Diagnostic.warning(
              name.name().location(),
              "'" + found.name() + "' has no effect here; mark the pattern with @Constraint"));
    }
    return List.of(found);
  }

  Pattern pattern(PatternName name) {
    return find(name, domain.queries().patterns()).pattern();
  }

  private List<Queries.Entry> inPackage(Located<String> name) {
    List<Queries.Entry> members = domain.queries().inPackage(name.value());
    if (members.isEmpty()) {
      // A file whose patterns are all commented out still declares its package.
      List<String> known = domain.queryFiles().stream().map(Imports::packageOf).toList();
      if (!known.contains(name.value())) {
        List<String> named = known.stream().filter(one -> !one.isEmpty()).toList();
        throw new InputException(
            name.location(),
            "no imported .vql file declares the package '"
                + name.value()
                + "'"
                + (known.isEmpty()
                    ? "; add import viatra \"FILE.vql\""
                    : Spelling.hint(name.value(), named)));
      }
    }
    return members;
  }

  /** The candidates count unless the name has a package of its own. */
  private Queries.Entry find(PatternName name, List<Queries.Entry> candidates) {
    List<Queries.Entry> all =
        name.packageName() == null ? candidates : inPackage(name.packageName());
    String wanted = name.name().value();
    List<Queries.Entry> found = all.stream().filter(entry -> entry.name().equals(wanted)).toList();
    if (found.size() == 1) {
      return found.get(0);
    }
    throw new InputException(
        name.name().location(),
        found.isEmpty()
            ? "there is no pattern '"
                + wanted
                + "'"
                + Spelling.hint(wanted, all.stream().map(Queries.Entry::name).toList())
            : found.stream()
                .map(entry -> entry.packageName() + "::" + wanted)
                .collect(
                    Collectors.joining(" or ", "several packages have this pattern; write ", "")));
  }
}
