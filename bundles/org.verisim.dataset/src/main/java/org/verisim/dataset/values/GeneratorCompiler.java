package org.verisim.dataset.values;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.verisim.dataset.plan.CallCatalog;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.dataset.types.CallArguments;
import org.verisim.dataset.types.OrderedType;
import org.verisim.dataset.types.PlanFaults;
import org.verisim.dataset.types.PropertyType;
import org.verisim.dataset.types.TypeResolver;
import org.verisim.values.random.FeistelPermutation;
import org.verisim.values.random.IntegerDistribution;

/** Turns the call of a generator into the code that makes its values. */
final class GeneratorCompiler {
  /** How often a value is drawn again before its limits count as unreachable. */
  static final int PATIENCE = 2_000;

  private GeneratorCompiler() {}

  static CompiledGenerator compile(GeneratorTarget slot, @Nullable PlanTerm term) {
    if (slot.unique() && slot.rows() < 0) {
      throw slot.fault("lies within a list or set, so it cannot be unique; remove 'unique'");
    } else if (slot.type() instanceof PropertyType.Several several && !givesWholeList(slot, term)) {
      return several(slot, several, term);
    } else if (slot.type() instanceof PropertyType.Fields record) {
      PlanFaults.require(
          term == null && !slot.unique(),
          slot.property().location(),
          "a record has no generator and is not unique; say that of its fields");
      return record(slot, record);
    } else if (term == null) {
      return byType(slot);
    }
    if (!(term instanceof PlanTerm.Call written)) {
      return ChoiceGenerators.of(slot, List.of(new CallArguments.Weighted(term, 1)));
    }
    CallArguments call = new CallArguments(written, CallCatalog.VALUE_GENERATORS, "generator");
    return switch (call.name()) {
      case "uniform" ->
          written.arguments().isEmpty() ? byType(slot) : QuantityGenerators.compile(slot, call);
      case "zipf" ->
          call.has("values") || slot.type() instanceof PropertyType.Enumeration
              ? ChoiceGenerators.ranked(slot, call)
              : QuantityGenerators.compile(slot, call);
      case "normal", "exponential", "histogram", "sequence", "after" ->
          QuantityGenerators.compile(slot, call);
      case "choice" -> ChoiceGenerators.of(slot, call.weighted("values"));
      case "dictionary" -> ChoiceGenerators.dictionary(slot, call.text("file"));
      case "template" -> DerivedGenerators.template(slot, call);
      case "copy" -> DerivedGenerators.copy(slot, call);
      case "when" -> DerivedGenerators.when(slot, call);
      case "java" -> DerivedGenerators.user(slot, call);
      default -> NameGenerators.compile(slot, call);
    };
  }

  private static boolean givesWholeList(GeneratorTarget slot, @Nullable PlanTerm term) {
    PlanTerm of =
        term instanceof PlanTerm.Call call && call.name().equals("copy")
            ? call.arguments().get("of")
            : null;
    return of != null && slot.owner().reference(of).type() instanceof PropertyType.Several;
  }

  private static CompiledGenerator byType(GeneratorTarget slot) {
    PropertyType type = slot.type();
    if (type instanceof OrderedType ordered) {
      return QuantityGenerators.uniform(slot, ordered);
    } else if (type instanceof PropertyType.Text text) {
      return CompiledGenerator.of(PatternGenerator.of(slot, text));
    } else if (type instanceof PropertyType.Enumeration names) {
      return ChoiceGenerators.even(slot, names.values());
    } else if (type.equals(PropertyType.Plain.BOOLEAN)) {
      return ChoiceGenerators.even(slot, List.of("false", "true"));
    }
    // The 62 free bits of the lower half are a shuffle of the id, so these never repeat.
    FeistelPermutation shuffle = new FeistelPermutation(1L << 62, slot.key());
    return CompiledGenerator.of(
        (row, dice) ->
            new UUID(
                (dice.nextLong() & ~0xF000L) | 0x4000L,
                Long.MIN_VALUE | (slot.rows() < 0 ? dice.nextLong() >>> 2 : shuffle.at(row.id()))));
  }

  private static CompiledGenerator several(
      GeneratorTarget slot, PropertyType.Several type, @Nullable PlanTerm term) {
    if (slot.unique()) {
      throw slot.fault("is a list or set, so it cannot be unique; a set has distinct elements");
    }
    CompiledGenerator element =
        compile(
            new GeneratorTarget(
                slot.owner(), slot.property(), type.element(), slot.key(), -1, false),
            term);
    Map<Object, Double> shares = element.shares();
    IntegerDistribution spread = element.spread();
    double supply =
        shares != null
            ? shares.size()
            : spread != null ? (double) spread.most() - spread.least() + 1 : Double.MAX_VALUE;
    int most = type.distinct() ? (int) Math.min(type.maxSize(), supply) : type.maxSize();
    String tooFew =
        "needs "
            + type.minSize()
            + " elements, but its generator gives too few distinct ones; lower minSize or allow more values";
    if (most < type.minSize()) {
      throw slot.fault(tooFew);
    }
    return CompiledGenerator.of(
        (row, dice) -> {
          int size = (int) dice.between(type.minSize(), most);
          Collection<Object> elements =
              type.distinct() ? new LinkedHashSet<>() : new ArrayList<>(size);
          for (int tries = 0;
              elements.size() < size
                  && tries < (elements.size() < type.minSize() ? PATIENCE : 20) * size;
              tries++) {
            Object value = element.maker().make(row, dice);
            if (value != null) {
              elements.add(value);
            }
          }
          if (elements.size() < type.minSize()) {
            throw slot.fault(tooFew);
          }
          return List.copyOf(elements);
        });
  }

  private static CompiledGenerator record(GeneratorTarget slot, PropertyType.Fields type) {
    Set<String> taken = new HashSet<>();
    type.fields()
        .forEach(field -> TypeResolver.requireNewName(field.name(), taken, field.location()));
    CompiledEntity record =
        new CompiledEntity(slot.owner().context(), type.fields(), null, slot.key(), slot.rows());
    return CompiledGenerator.of(
        (row, dice) -> {
          RowCursor fields = record.row().restart(row.id(), dice.nextLong());
          Map<String, @Nullable Object> value = new LinkedHashMap<>();
          for (int i = 0; i < type.fields().size(); i++) {
            value.put(type.fields().get(i).name(), fields.get(i));
          }
          return value;
        });
  }
}
