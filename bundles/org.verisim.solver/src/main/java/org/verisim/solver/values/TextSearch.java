package org.verisim.solver.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.query.Expression;
import org.verisim.query.Operator;
import org.verisim.query.incremental.QueryEngine;
import org.verisim.solver.problem.SearchBudget.ValueBudget;
import org.verisim.values.regex.RegexSampler;
import org.verisim.values.regex.SampleAlphabet;

/**
 * Finds a string that meets some conditions, by editing a plausible one with the pieces and lengths
 * that they mention. An edit is kept unless it meets fewer conditions.
 *
 * <p>This is hill climbing with edits of our own. The number of conditions met never falls, and
 * each of a fixed number of edits costs one evaluation of them all.
 */
public final class TextSearch {

  private final ValueBudget budget;
  private final QueryEngine engine;
  private final SplittableRandom random;
  private final ModelQuantity quantity;
  private final List<ValueCondition> conditions;
  private final List<String> pieces = new ArrayList<>(List.of(""));
  private final List<Integer> lengths = new ArrayList<>();
  private final List<String> patterns = new ArrayList<>();

  public TextSearch(
      QueryEngine engine,
      SplittableRandom random,
      ValueBudget budget,
      ModelQuantity quantity,
      List<ValueCondition> conditions) {
    this.budget = budget;
    this.engine = engine;
    this.random = random;
    this.quantity = quantity;
    this.conditions = conditions.stream().flatMap(TextSearch::conjuncts).toList();
    this.conditions.stream()
        .filter(condition -> !condition.excludesValue())
        .forEach(condition -> gather(condition, condition.expression()));
  }

  /** A string that passes the test, or null. */
  public @Nullable Object draw(Supplier<String> fresh, Predicate<Object> test) {
    String text = fresh.get();
    int met = -1;
    for (int i = 0; i < budget.textEdits(); i++) {
      String edited =
          i == 0
              ? text
              : edit(
                  text,
                  fresh,
                  i < budget.textEdits() / 2
                      ? SampleAlphabet.ALPHANUMERIC
                      : SampleAlphabet.PRINTABLE);
      int metNow =
          (int)
              conditions.stream()
                  .filter(condition -> condition.isMetWith(quantity, edited, engine))
                  .count();
      if (metNow == conditions.size() && test.test(edited)) {
        return edited;
      }
      // Idle edits would pile up, so a tie is kept only now and then.
      if (metNow > met
          || (metNow == met && (edited.length() <= text.length() || random.nextInt(8) == 0))) {
        text = edited;
        met = metNow;
      }
    }
    return null;
  }

  private String edit(String text, Supplier<String> fresh, SampleAlphabet alphabet) {
    String piece = pieces.get(random.nextInt(pieces.size()));
    return switch (random.nextInt(10)) {
      // A bare piece is the same every time, so it is kept for conditions that leave no choice.
      case 0 ->
          conditions.stream().anyMatch(ValueCondition::excludesValue) ? piece + fresh.get() : piece;
      case 1 -> piece + text;
      case 2 -> text + piece;
      case 3 -> piece.isEmpty() ? fresh.get() : text.replace(piece, "");
      case 4 ->
          random.nextBoolean() ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
      case 5, 6 ->
          resize(
              text,
              lengths.isEmpty()
                  ? 1 + random.nextInt(12)
                  : Math.max(
                      0, lengths.get(random.nextInt(lengths.size())) + random.nextInt(3) - 1));
      case 7 -> text.substring(0, text.length() / 2) + piece + text.substring(text.length() / 2);
      default ->
          patterns.isEmpty()
              ? fresh.get()
              : RegexSampler.tryJava(patterns.get(random.nextInt(patterns.size())))
                  .flatMap(
                      sampler -> sampler.draw(new SplittableRandom(random.nextLong()), alphabet))
                  .orElseGet(fresh);
    };
  }

  /** Cuts or pads in the middle, which keeps a prefix and a suffix. */
  private String resize(String text, int length) {
    StringBuilder resized = new StringBuilder(text);
    int at = random.nextInt(text.length() + 1);
    while (resized.length() < length) {
      resized.insert(at, (char) ('a' + random.nextInt(26)));
    }
    int excess = resized.length() - length;
    int from = Math.min(at, length);
    return resized.delete(from, from + excess).toString();
  }

  private void gather(ValueCondition condition, Expression expression) {
    if (expression instanceof Expression.Apply apply) {
      if (apply.operator() == Operator.MATCHES
          && condition.evaluate(apply.arguments().get(1), quantity, "", engine)
              instanceof String regex) {
        patterns.add(regex);
        return;
      }
      apply.arguments().forEach(argument -> gather(condition, argument));
    }
    Object value = condition.evaluate(expression, quantity, "", engine);
    if (value instanceof String piece && !pieces.contains(piece)) {
      pieces.add(piece);
    } else if (value instanceof Long length && length >= 0 && length <= budget.longestText()) {
      lengths.add(length.intValue());
    }
  }

  /** Splits a condition into parts that must all be met, so that progress can be counted. */
  private static Stream<ValueCondition> conjuncts(ValueCondition condition) {
    if (condition.expression() instanceof Expression.Apply apply) {
      boolean negation = apply.operator() == Operator.NOT;
      if (negation || apply.operator() == (condition.wanted() ? Operator.AND : Operator.OR)) {
        return apply.arguments().stream()
            .flatMap(
                part ->
                    conjuncts(
                        new ValueCondition(
                            part, condition.quantities(), condition.wanted() != negation)));
      }
    }
    return Stream.of(condition);
  }
}
