package org.verisim.ide.vsconfig;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.verisim.dataset.plan.CallCatalog;
import org.verisim.dataset.plan.CallSignature;
import org.verisim.dataset.plan.CallSignature.Parameter;
import org.verisim.ide.text.VisibleTokens;
import org.verisim.ide.vsconfig.SettingsBlock.Sort;
import org.verisim.ide.vsconfig.SyntaxSlot.Role;
import org.verisim.syntax.LexerToken;
import org.verisim.tasks.dataset.DatasetKeys;
import org.verisim.tasks.settings.SettingKey;

/**
 * Finds the slot of each token of the digraph, ontology and dataset tasks in a text, in one pass.
 * The parser's tree will not do, because a text is mostly broken while it is typed: here what is
 * missing is passed over, and what is left open ends at the next brace.
 */
final class SlotFinder {
  private static final Set<String> TASKS = Set.of("digraph", "ontology", "dataset");
  private static final Set<String> DECLARING =
      Set.of("metamodel", "constraints", "models", "scope", "objectives", "config");
  private static final Set<String> COMPARISONS = Set.of("<", "<=", "==", "!=", ">=", ">");
  private static final int DEEPEST = 100;

  private final VisibleTokens tokens;
  private final Map<Integer, SyntaxSlot> slots = new HashMap<>();
  private int at;
  private int depth;

  SlotFinder(VisibleTokens tokens) {
    this.tokens = tokens;
    int open = 0;
    while (at < tokens.size()) {
      if (open == 0 && startsTask()) {
        task();
      } else {
        open = Math.max(0, open + (next().is("{") ? 1 : next().is("}") ? -1 : 0));
        at++;
      }
    }
  }

  /** The slot of a token, which is also that of the gap before it. */
  Optional<SyntaxSlot> of(int index) {
    return Optional.ofNullable(slots.get(index));
  }

  /** The first token of the dotted or hyphenated word that a token belongs to. */
  int wordStart(int index) {
    int first = index;
    while (isJoint(tokens.get(first - 1)) && tokens.get(first - 2).isWord()) {
      first -= 2;
    }
    return first;
  }

  /** The token after such a word. A joint that nothing follows yet is part of it. */
  int wordEnd(int first) {
    int end = first + 1;
    while (isJoint(tokens.get(end))) {
      end +=
          tokens.get(end + 1).isWord() && tokens.get(end + 1).start() == tokens.get(end).end()
              ? 2
              : 1;
    }
    return end;
  }

  /** Such a word, or the content of a string. */
  String word(int first) {
    String text =
        IntStream.range(first, wordEnd(first))
            .mapToObj(i -> tokens.get(i).text())
            .collect(Collectors.joining());
    return tokens.get(first).kind() == LexerToken.Kind.STRING
        ? text.substring(1, text.length() - 1)
        : text;
  }

  private static boolean isJoint(LexerToken token) {
    return token.is(".") || token.is("-");
  }

  private LexerToken next() {
    return tokens.get(at);
  }

  private boolean take(String symbol) {
    boolean found = next().is(symbol);
    at += found ? 1 : 0;
    return found;
  }

  private boolean atName() {
    return next().isWord() || next().kind() == LexerToken.Kind.STRING;
  }

  /** Passes a word or a string, if one comes; returns it, or else nothing. */
  private String name(SyntaxSlot slot) {
    slots.putIfAbsent(at, slot);
    if (!atName()) {
      return "";
    }
    String word = word(at);
    for (int end = wordEnd(at); at < end; at++) {
      slots.putIfAbsent(at, slot);
    }
    return word;
  }

  private boolean startsTask() {
    return TASKS.contains(next().text())
        && !(DECLARING.contains(tokens.get(at - 1).text()) && tokens.get(at + 1).is("{"))
        && (tokens.get(at + 1).is("{") || (next().is("dataset") && tokens.get(at + 2).is("{")));
  }

  private void task() {
    SettingsBlock task =
        new SettingsBlock(Sort.valueOf(next().text().toUpperCase(Locale.ROOT)), null);
    name(new SyntaxSlot(Role.TASK, task));
    name(new SyntaxSlot(Role.NAME, task));
    body(task);
  }

  private void body(SettingsBlock block) {
    if (depth > DEEPEST || !take("{")) {
      return;
    }
    depth++;
    while (at < tokens.size() && !next().is("}")) {
      line(block);
    }
    slots.putIfAbsent(at, new SyntaxSlot(Role.KEYWORD, block));
    take("}");
    depth--;
  }

  private void line(SettingsBlock block) {
    LexerToken first = next();
    LexerToken following = tokens.get(wordEnd(at));
    if (!atName()) {
      slots.putIfAbsent(at++, new SyntaxSlot(Role.KEYWORD, block));
    } else if (following.is("=")) {
      Optional<SettingKey> key = block.key(name(new SyntaxSlot(Role.KEY, block)));
      at++;
      term(key.map(known -> valueOf(known, block)).orElse(new SyntaxSlot(Role.VALUE, block)));
    } else if (following.is(":")) {
      block.properties.putIfAbsent(name(new SyntaxSlot(Role.PROPERTY, block)), first);
      definition(block);
    } else {
      switch (name(new SyntaxSlot(Role.KEYWORD, block))) {
        case "type" -> namedType(block);
        case "node" -> nodeType(block.task);
        case "edge" -> edgeType(block.task);
        case "match", "require" -> rule(first.is("match"), block);
        default -> arguments(null, block);
      }
    }
  }

  private static SyntaxSlot valueOf(SettingKey key, SettingsBlock block) {
    Role role =
        switch (key.role()) {
          case INPUT -> Role.INPUT;
          case OUTPUT -> Role.OUTPUT;
          case PLAIN -> key.equals(DatasetKeys.STRUCTURE) ? Role.STRUCTURE : Role.VALUE;
        };
    return new SyntaxSlot(role, block, key.choices(), null);
  }

  private void namedType(SettingsBlock block) {
    LexerToken token = next();
    String name = name(new SyntaxSlot(Role.NAME, block));
    block.task.types.putIfAbsent(name, token);
    signature(new SyntaxSlot(Role.TYPE, block), tokens.get(at + 1).text())
        .ifPresent(base -> block.task.bases.putIfAbsent(name, base));
    definition(block);
  }

  private void nodeType(SettingsBlock task) {
    LexerToken token = next();
    SettingsBlock node = new SettingsBlock(Sort.NODE, task);
    String name = name(new SyntaxSlot(Role.NAME, task));
    task.nodeNames.putIfAbsent(name, token);
    task.nodes.putIfAbsent(name, node);
    body(node);
  }

  private void edgeType(SettingsBlock task) {
    SettingsBlock edge = new SettingsBlock(Sort.EDGE, task);
    name(new SyntaxSlot(Role.NAME, task));
    if (take(":")) {
      edge.ends.put("source", name(new SyntaxSlot(Role.NODE_TYPE, task)));
    }
    if (take("->") || take("--")) {
      edge.ends.put("target", name(new SyntaxSlot(Role.NODE_TYPE, task)));
    }
    body(edge);
  }

  private void rule(boolean isMatch, SettingsBlock block) {
    SyntaxSlot reference = new SyntaxSlot(Role.REFERENCE, block);
    name(reference);
    boolean compares = COMPARISONS.contains(next().text());
    if (compares || next().is(",")) {
      at++;
      name(reference);
      if (isMatch && compares) {
        name(new SyntaxSlot(Role.LINK, block, List.of("in"), null));
        term(new SyntaxSlot(Role.VALUE, block));
      }
      rows(null, block);
    }
  }

  private void definition(SettingsBlock block) {
    if (!take(":")) {
      return;
    }
    if (next().is("{")) {
      body(new SettingsBlock(Sort.RECORD, block.task));
    } else {
      term(new SyntaxSlot(Role.TYPE, block));
    }
    if (take("=")) {
      term(new SyntaxSlot(Role.GENERATOR, block));
    }
  }

  private void term(SyntaxSlot slot) {
    slots.putIfAbsent(at, slot);
    if (depth > DEEPEST) {
      return;
    }
    depth++;
    SyntaxSlot inner = new SyntaxSlot(slot.role(), slot.block());
    if (take("[")) {
      do {
        term(inner);
      } while (take(","));
      take("]");
    } else if (atName()) {
      CallSignature called = signature(slot, name(slot)).orElse(null);
      arguments(called, slot.block());
      rows(called, slot.block());
    } else {
      while (next().kind() == LexerToken.Kind.NUMBER
          || isJoint(next())
          || next().is("%")
          || next().is("*")) {
        at++;
      }
    }
    if (take("..")) {
      term(inner);
    }
    depth--;
  }

  private static Optional<CallSignature> signature(SyntaxSlot slot, String name) {
    return CallCatalog.find(slot.role().signatures(), name)
        .or(
            () ->
                Optional.ofNullable(
                    slot.role() == Role.TYPE ? slot.block().task.bases.get(name) : null));
  }

  private void arguments(@Nullable CallSignature call, SettingsBlock block) {
    if (!take("(")) {
      return;
    }
    List<Parameter> free = new ArrayList<>(call == null ? List.of() : call.parameters());
    if (call != null && (call.name().equals("list") || call.name().equals("set"))) {
      term(new SyntaxSlot(Role.TYPE, block));
      if (!take(",")) {
        take(")");
        return;
      }
    }
    do {
      if (next().isWord() && tokens.get(wordEnd(at)).is("=")) {
        String name = name(new SyntaxSlot(Role.PARAMETER, block, List.of(), call));
        Optional<Parameter> named =
            Optional.ofNullable(call).flatMap(known -> known.parameter(name));
        named.ifPresent(free::remove);
        at++;
        term(new SyntaxSlot(named.map(each -> Role.of(each.kind())).orElse(Role.VALUE), block));
      } else {
        CallSignature.Kind kind = free.isEmpty() ? CallSignature.Kind.VALUE : free.get(0).kind();
        if (!free.isEmpty() && kind != CallSignature.Kind.PROPERTIES) {
          free.remove(0);
        }
        term(new SyntaxSlot(Role.of(kind), block, List.of(), call));
      }
    } while (take(","));
    take(")");
  }

  private void rows(@Nullable CallSignature call, SettingsBlock block) {
    if (depth > DEEPEST || !take("{")) {
      return;
    }
    boolean cases =
        call != null
            && call.parameters().stream().anyMatch(each -> each.kind() == CallSignature.Kind.CASES);
    do {
      Role role = cases && next().text().equals("otherwise") ? Role.LINK : Role.VALUE;
      term(new SyntaxSlot(role, block, cases ? List.of("otherwise") : List.of(), null));
      if (take(":")) {
        term(new SyntaxSlot(cases ? Role.GENERATOR : Role.VALUE, block));
      }
    } while (take(",") || atName());
    take("}");
  }
}
