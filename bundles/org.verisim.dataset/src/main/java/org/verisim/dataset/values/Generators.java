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
import org.verisim.dataset.plan.Catalog;
import org.verisim.dataset.plan.Term;
import org.verisim.dataset.random.Permutation;
import org.verisim.dataset.random.Spread;
import org.verisim.dataset.types.Arguments;
import org.verisim.dataset.types.Faults;
import org.verisim.dataset.types.Ordered;
import org.verisim.dataset.types.Type;
import org.verisim.dataset.types.Types;

/** Turns the call of a generator into the code that makes its values. */
final class Generators {
  /** How often a value is drawn again before its limits count as unreachable. */
  static final int PATIENCE = 2_000;

  private Generators() {}

  static Values compile(Slot slot, @Nullable Term term) {
    if (slot.unique() && slot.rows() < 0) {
      throw slot.fault("lies within a list or set, so it cannot be unique; remove 'unique'");
    } else if (slot.type() instanceof Type.Several several && !givesWholeList(slot, term)) {
      return several(slot, several, term);
    } else if (slot.type() instanceof Type.Fields record) {
      Faults.require(
          term == null && !slot.unique(),
          slot.property().location(),
          "a record has no generator and is not unique; say that of its fields");
      return record(slot, record);
    } else if (term == null) {
      return byType(slot);
    }
    if (!(term instanceof Term.Call written)) {
      return Choices.of(slot, List.of(new Arguments.Weighted(term, 1)));
    }
    Arguments call = new Arguments(written, Catalog.VALUE_GENERATORS, "generator");
    return switch (call.name()) {
      case "uniform" ->
          written.arguments().isEmpty() ? byType(slot) : Quantities.compile(slot, call);
      case "zipf" ->
          call.has("values") || slot.type() instanceof Type.Enumeration
              ? Choices.ranked(slot, call)
              : Quantities.compile(slot, call);
      case "normal", "exponential", "histogram", "sequence", "after" ->
          Quantities.compile(slot, call);
      case "choice" -> Choices.of(slot, call.weighted("values"));
      case "dictionary" -> Choices.of(slot, DictionaryFile.read(call.text("file")));
      case "template" -> Derived.template(slot, call);
      case "copy" -> Derived.copy(slot, call);
      case "when" -> Derived.when(slot, call);
      case "java" -> Derived.user(slot, call);
      default -> Lifelike.compile(slot, call);
    };
  }

  private static boolean givesWholeList(Slot slot, @Nullable Term term) {
    Term of =
        term instanceof Term.Call call && call.name().equals("copy")
            ? call.arguments().get("of")
            : null;
    return of != null && slot.owner().reference(of).type() instanceof Type.Several;
  }

  private static Values byType(Slot slot) {
    Type type = slot.type();
    if (type instanceof Ordered ordered) {
      return Quantities.uniform(slot, ordered);
    } else if (type instanceof Type.Text text) {
      return Values.of(new Language(text, slot).maker());
    } else if (type instanceof Type.Enumeration names) {
      return Choices.even(slot, names.values());
    } else if (type.equals(Type.Plain.BOOLEAN)) {
      return Choices.even(slot, List.of("false", "true"));
    }
    // The 62 free bits of the lower half are a shuffle of the id, so these never repeat.
    Permutation shuffle = new Permutation(1L << 62, slot.key());
    return Values.of(
        (row, dice) ->
            new UUID(
                (dice.nextLong() & ~0xF000L) | 0x4000L,
                Long.MIN_VALUE | (slot.rows() < 0 ? dice.nextLong() >>> 2 : shuffle.at(row.id()))));
  }

  private static Values several(Slot slot, Type.Several type, @Nullable Term term) {
    if (slot.unique()) {
      throw slot.fault("is a list or set, so it cannot be unique; a set has distinct elements");
    }
    Values element =
        compile(
            new Slot(slot.owner(), slot.property(), type.element(), slot.key(), -1, false), term);
    Map<Object, Double> shares = element.shares();
    Spread spread = element.spread();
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
    return Values.of(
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

  private static Values record(Slot slot, Type.Fields type) {
    Set<String> taken = new HashSet<>();
    type.fields().forEach(field -> Types.requireNewName(field.name(), taken, field.location()));
    Entity record =
        new Entity(slot.owner().context(), type.fields(), null, slot.key(), slot.rows());
    return Values.of(
        (row, dice) -> {
          Row fields = record.row().restart(row.id(), dice.nextLong());
          Map<String, @Nullable Object> value = new LinkedHashMap<>();
          for (int i = 0; i < type.fields().size(); i++) {
            value.put(type.fields().get(i).name(), fields.get(i));
          }
          return value;
        });
  }
}
