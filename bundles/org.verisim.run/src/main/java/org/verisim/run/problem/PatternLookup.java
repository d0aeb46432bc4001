package org.verisim.run.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.verisim.base.Diagnostic;
import org.verisim.base.ErrorCollector;
import org.verisim.base.InputException;
import org.verisim.base.Located;
import org.verisim.base.Progress;
import org.verisim.base.SpellingSuggestions;
import org.verisim.query.Constraint;
import org.verisim.query.Pattern;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.spec.NameSelection;
import org.verisim.run.spec.PatternName;
import org.verisim.vql.CompiledPatterns;

/** Looks up the patterns that a task names. */
record PatternLookup(LoadedDomain domain) {
  /** The constraints among the patterns of a {@code constraints} block. */
  List<Constraint> constraints(
      List<NameSelection<PatternName>> block, ErrorCollector errors, Progress progress) {
    Set<CompiledPatterns.Entry> chosen = new HashSet<>();
    errors.each(block, entry -> chosen.addAll(select(entry, errors, progress)));
    return domain.queries().patterns().stream()
        .filter(chosen::contains)
        .flatMap(entry -> entry.constraint().stream())
        .toList();
  }

  private List<CompiledPatterns.Entry> select(
      NameSelection<PatternName> entry, ErrorCollector errors, Progress progress) {
    if (entry instanceof NameSelection.WholePackage<PatternName> whole) {
      List<CompiledPatterns.Entry> members = new ArrayList<>(inPackage(whole.name()));
      members.removeAll(errors.map(whole.excluding(), name -> find(name, inPackage(whole.name()))));
      return members;
    }
    PatternName name = ((NameSelection.Single<PatternName>) entry).name();
    CompiledPatterns.Entry found = find(name, domain.queries().patterns());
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

  private List<CompiledPatterns.Entry> inPackage(Located<String> name) {
    List<CompiledPatterns.Entry> members = domain.queries().inPackage(name.value());
    if (members.isEmpty()) {
      // A file whose patterns are all commented out still declares its package.
      List<String> known = domain.files().queries().stream().map(DeclaredPackages::of).toList();
      if (!known.contains(name.value())) {
        List<String> named = known.stream().filter(one -> !one.isEmpty()).toList();
        throw new InputException(
            name.location(),
            "no imported .vql file declares the package '"
                + name.value()
                + "'"
                + (known.isEmpty()
                    ? "; add import viatra \"FILE.vql\""
                    : SpellingSuggestions.hint(name.value(), named)));
      }
    }
    return members;
  }

  /** The candidates count unless the name has a package of its own. */
  private CompiledPatterns.Entry find(PatternName name, List<CompiledPatterns.Entry> candidates) {
    List<CompiledPatterns.Entry> all =
        name.packageName() == null ? candidates : inPackage(name.packageName());
    String wanted = name.name().value();
    List<CompiledPatterns.Entry> found =
        all.stream().filter(entry -> entry.name().equals(wanted)).toList();
    if (found.size() == 1) {
      return found.get(0);
    }
    throw new InputException(
        name.name().location(),
        found.isEmpty()
            ? "there is no pattern '"
                + wanted
                + "'"
                + SpellingSuggestions.hint(
                    wanted, all.stream().map(CompiledPatterns.Entry::name).toList())
            : found.stream()
                .map(entry -> entry.packageName() + "::" + wanted)
                .collect(
                    Collectors.joining(" or ", "several packages have this pattern; write ", "")));
  }
}
