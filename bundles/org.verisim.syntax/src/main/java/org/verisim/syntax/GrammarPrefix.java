package org.verisim.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CompoundElement;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.UnorderedGroup;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which a grammar can go on after some tokens. ANTLR blames the token at which a
 * decision began and cannot say what it wanted; this finds the first token that no text can have
 * there, and all that could stand in its place.
 *
 * <p>A breadth-first top-down recogniser: it holds every parser stack that fits the tokens so far,
 * each with a terminal on top. It ends because Xtext grammars have no left recursion, and a token
 * costs the number of stacks. Unordered groups count as loops, so it may accept too much.
 */
final class GrammarPrefix {
  private final List<Stack> stacks = new ArrayList<>();
  private boolean complete;

  private enum Visit {
    /** The element's cardinality is still to be applied. */
    FIRST,
    ONCE,
    AGAIN
  }

  private record Stack(
      AbstractElement top, Visit visit, @Nullable Assignment store, @Nullable Stack rest) {}

  private GrammarPrefix() {}

  static GrammarPrefix empty(Grammar grammar) {
    GrammarPrefix prefix = new GrammarPrefix();
    AbstractElement entry = grammar.getRules().get(0).getAlternatives();
    prefix.expand(new Stack(entry, Visit.FIRST, null, null), new HashSet<>());
    return prefix;
  }

  GrammarPrefix then(String symbol) {
    GrammarPrefix next = new GrammarPrefix();
    Set<Stack> seen = new HashSet<>();
    for (Stack stack : stacks) {
      if (symbolOf(stack.top).equals(symbol)) {
        next.expand(stack.rest, seen);
      }
    }
    return next;
  }

  /** Whether some text begins so. */
  boolean isViable() {
    return complete || !stacks.isEmpty();
  }

  /** Whether a text may end here. */
  boolean isComplete() {
    return complete;
  }

  /** What may come next, without the keywords that could only serve as names. */
  List<ExpectedToken> expected() {
    Set<ExpectedToken> expected = new LinkedHashSet<>();
    for (Stack stack : stacks) {
      if (!servesAsName(stack.top)) {
        AbstractElement owner = stack.store == null ? stack.top : stack.store;
        expected.add(
            new ExpectedToken(
                symbolOf(stack.top),
                GrammarUtil.containingRule(owner).getName(),
                stack.store == null ? "" : stack.store.getFeature()));
      }
    }
    return List.copyOf(expected);
  }

  private static boolean servesAsName(AbstractElement element) {
    return element instanceof Keyword
        && element.eContainer() instanceof Alternatives choice
        && isName(choice);
  }

  private static boolean isName(AbstractElement element) {
    if (element instanceof RuleCall call) {
      return call.getRule().getName().equals("ID") || isName(call.getRule().getAlternatives());
    }
    return element instanceof Alternatives choice
        && choice.getElements().stream().anyMatch(GrammarPrefix::isName);
  }

  private static String symbolOf(AbstractElement terminal) {
    return terminal instanceof Keyword keyword
        ? "'" + keyword.getValue() + "'"
        : ((RuleCall) terminal).getRule().getName();
  }

  private void expand(@Nullable Stack stack, Set<Stack> seen) {
    if (stack == null) {
      complete = true;
    } else if (seen.add(stack)) {
      if (stack.visit == Visit.ONCE) {
        enter(stack, seen);
      } else {
        repeat(stack, seen);
      }
    }
  }

  private void repeat(Stack stack, Set<Stack> seen) {
    AbstractElement top = stack.top;
    boolean unordered = top instanceof UnorderedGroup;
    boolean loops = unordered || GrammarUtil.isMultipleCardinality(top);
    Stack rest = loops ? new Stack(top, Visit.AGAIN, stack.store, stack.rest) : stack.rest;
    expand(new Stack(top, Visit.ONCE, stack.store, rest), seen);
    if (unordered || stack.visit == Visit.AGAIN || GrammarUtil.isOptionalCardinality(top)) {
      expand(stack.rest, seen);
    }
  }

  private void enter(Stack stack, Set<Stack> seen) {
    AbstractElement top = stack.top;
    if (top instanceof Group group) {
      Stack rest = stack.rest;
      for (int i = group.getElements().size() - 1; i >= 0; i--) {
        rest = new Stack(group.getElements().get(i), Visit.FIRST, stack.store, rest);
      }
      expand(rest, seen);
    } else if (top instanceof CompoundElement choice) {
      choice.getElements().forEach(each -> descend(each, stack.store, stack, seen));
    } else if (top instanceof Assignment assignment) {
      descend(assignment.getTerminal(), assignment, stack, seen);
    } else if (top instanceof CrossReference reference) {
      descend(reference.getTerminal(), stack.store, stack, seen);
    } else if (top instanceof EnumLiteralDeclaration literal) {
      descend(literal.getLiteral(), stack.store, stack, seen);
    } else if (top instanceof RuleCall call && !(call.getRule() instanceof TerminalRule)) {
      Assignment store = GrammarUtil.isEObjectRule(call.getRule()) ? null : stack.store;
      descend(call.getRule().getAlternatives(), store, stack, seen);
    } else if (top instanceof Action) {
      expand(stack.rest, seen);
    } else {
      stacks.add(stack);
    }
  }

  private void descend(
      AbstractElement child, @Nullable Assignment store, Stack parent, Set<Stack> seen) {
    expand(new Stack(child, Visit.FIRST, store, parent.rest), seen);
  }
}
