package org.verisim.tasks.dataset;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.ErrorCollector;
import org.verisim.base.InputException;
import org.verisim.base.Located;
import org.verisim.base.Location;
import org.verisim.base.SpellingSuggestions;
import org.verisim.dataset.plan.CallCatalog;
import org.verisim.dataset.plan.CallSignature;
import org.verisim.dataset.plan.Cardinality;
import org.verisim.dataset.plan.DatasetPlan;
import org.verisim.dataset.plan.DatasetScaleTarget;
import org.verisim.dataset.plan.EdgeSpec;
import org.verisim.dataset.plan.EndCorrelation;
import org.verisim.dataset.plan.NamedType;
import org.verisim.dataset.plan.NodeSpec;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.dataset.plan.PropertySpec;
import org.verisim.dataset.plan.RowConstraint;
import org.verisim.dataset.plan.TypeSpec;
import org.verisim.tasks.script.DatasetTask;
import org.verisim.tasks.script.SettingPhrase;
import org.verisim.tasks.settings.GivenSettings;
import org.verisim.tasks.settings.SettingPaths;
import org.verisim.tasks.settings.SettingValues;

/** Makes the plan of a dataset task. A part with an error is left out, so that all are found. */
final class PlanCompiler {
  private static final String SOURCE = "source.";
  private static final String TARGET = "target.";

  private final DatasetTask task;
  private final CallCompiler calls;
  private final ErrorCollector errors;

  PlanCompiler(DatasetTask task, SettingPaths places, ErrorCollector errors) {
    this.task = task;
    this.calls = new CallCompiler(places);
    this.errors = errors;
  }

  DatasetPlan compile(GivenSettings settings) {
    DatasetScaleTarget scale =
        new DatasetScaleTarget(
            settings.whole(DatasetKeys.NODES, 1).orElse(null),
            settings.whole(DatasetKeys.EDGES, 0).orElse(null),
            settings
                .read(
                    DatasetKeys.SIZE,
                    (size, name) ->
                        DatasetScaleTarget.bytes(SettingValues.text(size, name), size.location()))
                .orElse(null),
            Stream.of(DatasetKeys.SIZE, DatasetKeys.EDGES, DatasetKeys.NODES)
                .flatMap(key -> settings.location(key).stream())
                .findFirst()
                .orElse(task.location()));
    return new DatasetPlan(
        task.name(),
        settings.seed().orElse(0L),
        scale,
        errors.map(task.types(), this::namedType),
        errors.map(task.nodes(), this::nodes),
        errors.map(task.edges(), this::edges),
        task.location());
  }

  private NamedType namedType(DatasetTask.NamedType named) {
    return new NamedType(
        named.name().value(),
        type(named.definition()),
        generator(named.definition()),
        named.name().location());
  }

  private NodeSpec nodes(DatasetTask.Nodes nodes) {
    GivenSettings settings = new GivenSettings(nodes.settings(), DatasetKeys.OF_NODES, errors);
    return new NodeSpec(
        nodes.name().value(),
        settings.whole(DatasetKeys.COUNT, 0).orElse(null),
        settings.flag(DatasetKeys.FIXED).orElse(false),
        errors.map(nodes.properties(), this::property),
        errors.map(nodes.requirements(), PlanCompiler::constraint),
        nodes.name().location());
  }

  private EdgeSpec edges(DatasetTask.Edges edges) {
    GivenSettings settings = new GivenSettings(edges.settings(), DatasetKeys.OF_EDGES, errors);
    edges.matches().stream()
        .skip(1)
        .forEach(
            match ->
                errors.add(
                    match.location(),
                    "an edge type has one match at most; remove this one, or make it a 'require'"));
    return new EdgeSpec(
        edges.name().value(),
        text(edges.source()),
        text(edges.target()),
        settings
            .choice(DatasetKeys.CARDINALITY)
            .map(label -> Cardinality.values()[DatasetKeys.CARDINALITY.choices().indexOf(label)])
            .orElse(Cardinality.MANY_TO_MANY),
        edges.directed(),
        settings.whole(DatasetKeys.COUNT, 0).orElse(null),
        settings
            .read(
                DatasetKeys.STRUCTURE,
                (call, name) -> calls.call(call, CallCatalog.STRUCTURES, name))
            .orElse(null),
        errors.map(edges.matches(), this::match).stream().findFirst().orElse(null),
        errors.map(edges.properties(), this::property),
        errors.map(edges.requirements(), PlanCompiler::constraint),
        edges.name().location());
  }

  private static PlanTerm.Text text(Located<String> name) {
    return new PlanTerm.Text(name.value(), name.location());
  }

  private PropertySpec property(DatasetTask.Property property) {
    double missing = property.optional() ? PropertySpec.USUALLY_MISSING : 0;
    return new PropertySpec(
        property.name().value(),
        type(property.definition()),
        property.missing() == null
            ? missing
            : SettingValues.share(property.missing(), "the share of missing values"),
        property.unique(),
        generator(property.definition()),
        property.name().location());
  }

  private @Nullable PlanTerm generator(DatasetTask.Definition definition) {
    return definition.generator() == null ? null : calls.generator(definition.generator());
  }

  private TypeSpec type(DatasetTask.Definition definition) {
    return definition.type() != null
        ? type(definition.type())
        : new TypeSpec(
            "record",
            Map.of(),
            null,
            errors.map(definition.fields(), this::property),
            definition.location());
  }

  private TypeSpec type(SettingPhrase.Call call) {
    if (call.name().equals("record")) {
      throw new InputException(
          call.location(), "a record is written as its fields in braces; remove 'record'");
    }
    List<SettingPhrase.Argument> facets = call.arguments();
    TypeSpec element = null;
    if (call.name().equals("list") || call.name().equals("set")) {
      if (facets.isEmpty()
          || facets.get(0).name() != null
          || !(facets.get(0).value() instanceof SettingPhrase.Call inner)) {
        throw new InputException(
            call.location(),
            "the type of the elements is missing; write it first, as in "
                + call.name()
                + "(string, size = 1..3)");
      }
      element = type(inner);
      facets = facets.subList(1, facets.size());
    }
    CallSignature signature = builtIn(call);
    return new TypeSpec(
        call.name(),
        calls.arguments(signature, facets, call.rows()),
        element,
        List.of(),
        call.location());
  }

  /** The built-in type that a type is in the end, since that says which facets it has. */
  private CallSignature builtIn(SettingPhrase.Call use) {
    Set<String> seen = new HashSet<>();
    SettingPhrase.Call call = use;
    while (call != null && CallCatalog.find(CallCatalog.TYPES, call.name()).isEmpty()) {
      if (!seen.add(call.name())) {
        throw new InputException(
            call.location(),
            "the type '" + call.name() + "' is defined by itself; base it on a built-in type");
      }
      call = declaration(call).definition().type();
    }
    return CallCatalog.find(CallCatalog.TYPES, call == null ? "record" : call.name()).orElseThrow();
  }

  private DatasetTask.NamedType declaration(SettingPhrase.Call use) {
    List<String> known = new ArrayList<>(CallCatalog.names(CallCatalog.TYPES));
    for (DatasetTask.NamedType named : task.types()) {
      if (named.name().value().equals(use.name())) {
        return named;
      }
      known.add(named.name().value());
    }
    // A nearly right name gets a quick fix; any other gets the whole, short list.
    String cure =
        SpellingSuggestions.nearest(use.name(), known).isPresent()
            ? SpellingSuggestions.hint(use.name(), known)
            : "; use one of " + String.join(", ", known);
    throw new InputException(use.location(), "there is no type '" + use.name() + "'" + cure);
  }

  private EndCorrelation match(DatasetTask.Match match) {
    boolean swapped = match.share() != null && match.left().name().startsWith(TARGET);
    return new EndCorrelation(
        ofEnd(swapped ? match.right() : match.left(), SOURCE),
        ofEnd(swapped ? match.left() : match.right(), TARGET),
        Optional.ofNullable(match.share())
            .map(share -> SettingValues.share(share, "the share of edges"))
            .orElse(null),
        errors.map(match.rows(), PlanCompiler::cell),
        match.location());
  }

  private static PlanTerm.Text ofEnd(SettingPhrase.Call word, String end) {
    if (!word.name().startsWith(end)) {
      String meant = end + word.name().substring(word.name().indexOf('.') + 1);
      throw new InputException(
          word.location(),
          "a match names a property of the source and then one of the target, so '%s' does not fit here; did you mean '%s'?"
              .formatted(word.name(), meant));
    }
    return new PlanTerm.Text(word.name().substring(end.length()), word.location());
  }

  private static EndCorrelation.Cell cell(SettingPhrase.Row row) {
    Location place = row.key().location();
    if (!(row.key() instanceof SettingPhrase.Items pair) || pair.items().size() != 2) {
      throw new InputException(
          place, "a row of a match needs two values; write [source's, target's]: weight");
    }
    return new EndCorrelation.Cell(
        PlanLiterals.constant(pair.items().get(0), "a value"),
        PlanLiterals.constant(pair.items().get(1), "a value"),
        CallCompiler.weight(row).value().doubleValue(),
        place);
  }

  private static RowConstraint constraint(DatasetTask.Requirement rule) {
    return new RowConstraint(
        CallCompiler.reference(rule.left()),
        Stream.of(RowConstraint.Operator.values())
            .filter(each -> each.symbol().equals(rule.comparison()))
            .findFirst()
            .orElseThrow(),
        CallCompiler.reference(rule.right()),
        rule.location());
  }
}
