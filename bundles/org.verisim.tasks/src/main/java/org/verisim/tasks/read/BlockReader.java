package org.verisim.tasks.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.verisim.base.Located;
import org.verisim.run.spec.ElementName;
import org.verisim.run.spec.NameSelection;
import org.verisim.run.spec.Objective;
import org.verisim.run.spec.Objective.Comparison;
import org.verisim.run.spec.PatternName;
import org.verisim.tasks.script.ModelSource;
import org.verisim.vsconfig.ast.AstPackage.Literals;
import org.verisim.vsconfig.ast.ConstraintsBlock;
import org.verisim.vsconfig.ast.ConstraintsEntry;
import org.verisim.vsconfig.ast.CostTerm;
import org.verisim.vsconfig.ast.ElementNode;
import org.verisim.vsconfig.ast.FunctionNode;
import org.verisim.vsconfig.ast.MetamodelBlock;
import org.verisim.vsconfig.ast.MetamodelEntry;
import org.verisim.vsconfig.ast.MetamodelPackage;
import org.verisim.vsconfig.ast.ModelsBlock;
import org.verisim.vsconfig.ast.ModelsEntry;
import org.verisim.vsconfig.ast.ObjectiveEntry;
import org.verisim.vsconfig.ast.ObjectivesBlock;
import org.verisim.vsconfig.ast.PatternNode;
import org.verisim.vsconfig.ast.PatternPackage;

/** Reads the blocks that are plain lists: metamodel, constraints, partial models and objectives. */
record BlockReader(TokenValues words, NamedBlocks declarations) {
  List<NameSelection<ElementName>> metamodel(MetamodelBlock block) {
    return block.getEntries().stream().map(this::elements).toList();
  }

  private NameSelection<ElementName> elements(MetamodelEntry entry) {
    if (entry instanceof MetamodelPackage whole) {
      return new NameSelection.WholePackage<>(
          words.text(whole, Literals.METAMODEL_PACKAGE__NAME),
          whole.getExclusions().stream().map(words::element).toList());
    }
    return new NameSelection.Single<>(words.element((ElementNode) entry));
  }

  List<NameSelection<PatternName>> constraints(ConstraintsBlock block) {
    return block.getEntries().stream().map(this::patterns).toList();
  }

  private NameSelection<PatternName> patterns(ConstraintsEntry entry) {
    if (entry instanceof PatternPackage whole) {
      return new NameSelection.WholePackage<>(
          words.text(whole, Literals.CONSTRAINTS_ENTRY__NAME),
          whole.getExclusions().stream().map(words::pattern).toList());
    }
    return new NameSelection.Single<>(words.pattern((PatternNode) entry));
  }

  List<ModelSource> models(ModelsBlock block) {
    return block.getEntries().stream().flatMap(entry -> source(entry).stream()).toList();
  }

  private Optional<ModelSource> source(ModelsEntry entry) {
    List<Located<String>> excluding =
        entry.getExclusions().stream().flatMap(path -> declarations.path(path).stream()).toList();
    return declarations
        .path(entry.getPath())
        .map(path -> new ModelSource(path, entry.isFolder(), excluding));
  }

  List<Objective> objectives(ObjectivesBlock block) {
    return block.getEntries().stream().map(this::objective).toList();
  }

  private Objective objective(ObjectiveEntry entry) {
    FunctionNode function = entry.getFunction();
    if (!function.getKind().equals("cost")) {
      words.error(
          words.atStart(function),
          "'" + function.getKind() + "' needs fault trees, which Verisim does not read; use cost");
    }
    List<Objective.Term> cost = function.getTerms().stream().map(this::term).toList();
    if (entry.getDirection() != null) {
      return new Objective.Extremum(
          cost, entry.getDirection().equals("maximize"), words.atStart(entry));
    }
    Located<String> comparison = words.text(entry, Literals.OBJECTIVE_ENTRY__COMPARISON);
    return new Objective.Threshold(
        cost,
        words.constant(comparison, "a comparison", Comparison.values()).value(),
        new BigDecimal(words.text(entry, Literals.OBJECTIVE_ENTRY__THRESHOLD).value()),
        words.atStart(entry));
  }

  private Objective.Term term(CostTerm term) {
    Located<String> weight = words.text(term, Literals.COST_TERM__WEIGHT);
    return new Objective.Term(
        words.pattern(term.getPattern()), words.atLeast(-Integer.MAX_VALUE, weight, "a weight"));
  }
}
