package org.verisim.ocl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.verisim.ocl.UntranslatableException;

/**
 * Parses OCL by precedence climbing, with the precedences of OCL 2.4, section 7.4.9. It looks a few
 * tokens ahead and never goes back, so it is linear in the text.
 */
public final class OclParser {
  private static final int MAX_DEPTH = 200;
  private static final int MAX_RANGE = 1000;
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("implies"),
          Set.of("xor"),
          Set.of("or"),
          Set.of("and"),
          Set.of("=", "<>"),
          Set.of("<", ">", "<=", ">="),
          Set.of("+", "-"),
          Set.of("*", "/", "div", "mod"));
  private static final Set<String> COLLECTIONS = Set.of("Set", "OrderedSet", "Bag", "Sequence");
  private static final Set<String> KEYWORDS =
      Set.of("and", "or", "xor", "implies", "then", "else", "endif", "in");

  private final OclTokens tokens;
  private int depth;

  private OclParser(String text) {
    tokens = new OclTokens(text);
  }

  public static OclExpression parse(String text) {
    OclParser parser = new OclParser(text);
    OclExpression whole = parser.expression();
    parser.tokens.skip(";");
    parser.tokens.expect("");
    return whole;
  }

  private OclExpression expression() {
    return binary(0);
  }

  private OclExpression binary(int level) {
    if (level == LEVELS.size()) {
      return unary();
    }
    OclExpression left = binary(level + 1);
    while (LEVELS.get(level).contains(tokens.peek(0))) {
      left = new OclExpression.Operation(left, tokens.take(), List.of(binary(level + 1)));
    }
    return left;
  }

  private OclExpression unary() {
    if (++depth > MAX_DEPTH) {
      throw new UntranslatableException("it nests deeper than " + MAX_DEPTH);
    }
    OclExpression result;
    if (tokens.skip("not")) {
      result = new OclExpression.Operation(unary(), "not", List.of());
    } else if (tokens.skip("-")) {
      OclExpression operand = unary();
      result =
          operand instanceof OclExpression.Constant constant
                  && constant.value() instanceof Long number
              ? new OclExpression.Constant(-number)
              : new OclExpression.Operation(new OclExpression.Constant(0L), "-", List.of(operand));
    } else {
      result = suffixes(primary());
    }
    depth--;
    return result;
  }

  private OclExpression suffixes(OclExpression start) {
    OclExpression source = start;
    while (true) {
      if (tokens.skip("->") || tokens.skip("?->")) {
        source = arrow(source, tokens.name());
      } else if (tokens.skip(".")) {
        source = member(source);
      } else if (tokens.skip("?.")) {
        OclExpression isNull =
            new OclExpression.Operation(source, "=", List.of(new OclExpression.Constant(null)));
        source = new OclExpression.If(isNull, new OclExpression.Constant(null), member(source));
      } else {
        return source;
      }
    }
  }

  private OclExpression member(OclExpression source) {
    String name = tokens.name();
    return tokens.skip("(")
        ? new OclExpression.Operation(source, name, arguments())
        : new OclExpression.Navigation(source, name);
  }

  private OclExpression arrow(OclExpression source, String name) {
    if (name.equals("iterate")) {
      throw new UntranslatableException("it uses iterate");
    }
    List<String> iterators = new ArrayList<>();
    if (!tokens.skip("(")) {
      return new OclExpression.Arrow(source, name, iterators, List.of());
    }
    if (declaresIterators()) {
      do {
        iterators.add(declaration());
      } while (tokens.skip(","));
      tokens.expect("|");
    }
    return new OclExpression.Arrow(source, name, iterators, arguments());
  }

  private boolean declaresIterators() {
    int ahead = 1;
    while (tokens.peek(ahead).equals(",")) {
      ahead += 2;
    }
    return tokens.peek(ahead).equals("|") || tokens.peek(ahead).equals(":");
  }

  /** A variable's name. Its declared type adds nothing to what is inferred. */
  private String declaration() {
    String name = tokens.name();
    if (tokens.skip(":")) {
      path();
      skipBracketed("(", ")");
      skipBracketed("[", "]");
    }
    return name;
  }

  private void skipBracketed(String open, String close) {
    for (int nesting = tokens.skip(open) ? 1 : 0; nesting > 0 && !tokens.peek(0).isEmpty(); ) {
      String token = tokens.take();
      nesting += token.equals(open) ? 1 : token.equals(close) ? -1 : 0;
    }
  }

  private List<OclExpression> arguments() {
    List<OclExpression> arguments = new ArrayList<>();
    if (!tokens.skip(")")) {
      do {
        arguments.add(expression());
      } while (tokens.skip(","));
      tokens.expect(")");
    }
    return arguments;
  }

  private OclExpression primary() {
    String token = tokens.peek(0);
    if (tokens.skip("(")) {
      OclExpression inner = expression();
      tokens.expect(")");
      return inner;
    } else if (token.startsWith("'")) {
      return new OclExpression.Constant(OclTokens.unquote(tokens.take()));
    } else if (!token.isEmpty() && Character.isDigit(token.charAt(0))) {
      return number(tokens.take());
    } else if (tokens.skip("true") || tokens.skip("false") || tokens.skip("null")) {
      return new OclExpression.Constant(token.equals("null") ? null : Boolean.valueOf(token));
    } else if (tokens.skip("if")) {
      return conditional();
    } else if (tokens.skip("let")) {
      return let();
    } else if (tokens.peek(1).equals("{")) {
      return tokens.skip("Tuple") ? status() : listing();
    } else if (KEYWORDS.contains(token)) {
      throw tokens.unexpected("an expression that can have a value");
    }
    tokens.skip("#");
    OclExpression.Name name = path();
    return tokens.skip("(") ? new OclExpression.Operation(null, name.last(), arguments()) : name;
  }

  private static OclExpression number(String token) {
    boolean whole = token.length() < 19 && token.chars().allMatch(Character::isDigit);
    return new OclExpression.Constant(whole ? (Object) Long.valueOf(token) : Double.valueOf(token));
  }

  private OclExpression.Name path() {
    List<String> path = new ArrayList<>();
    do {
      path.add(tokens.name());
    } while (tokens.skip("::"));
    return new OclExpression.Name(path);
  }

  private OclExpression conditional() {
    OclExpression condition = expression();
    tokens.expect("then");
    OclExpression then = expression();
    tokens.expect("else");
    OclExpression otherwise = expression();
    tokens.expect("endif");
    return new OclExpression.If(condition, then, otherwise);
  }

  private OclExpression let() {
    List<String> names = new ArrayList<>();
    List<OclExpression> values = new ArrayList<>();
    do {
      names.add(declaration());
      tokens.expect("=");
      values.add(expression());
    } while (tokens.skip(","));
    tokens.expect("in");
    OclExpression body = expression();
    for (int i = names.size() - 1; i >= 0; i--) {
      body = new OclExpression.Let(names.get(i), values.get(i), body);
    }
    return body;
  }

  /** OCLinEcore saves an invariant with a message as {@code Tuple{message, status}.status}. */
  private OclExpression status() {
    tokens.expect("{");
    @Nullable OclExpression status = null;
    do {
      String part = declaration();
      tokens.expect("=");
      OclExpression value = expression();
      status = part.equals("status") ? value : status;
    } while (tokens.skip(","));
    tokens.expect("}");
    if (status == null || !tokens.skip(".") || !tokens.skip("status")) {
      throw new UntranslatableException("it uses a tuple");
    }
    return status;
  }

  private OclExpression listing() {
    if (!COLLECTIONS.contains(tokens.peek(0))) {
      throw tokens.unexpected("Set, OrderedSet, Bag or Sequence");
    }
    boolean isSet = tokens.take().endsWith("Set");
    tokens.expect("{");
    List<OclExpression> items = new ArrayList<>();
    while (!tokens.skip("}")) {
      OclExpression item = expression();
      items.addAll(tokens.skip("..") ? range(item, expression()) : List.of(item));
      tokens.skip(",");
    }
    return new OclExpression.Listing(isSet, items);
  }

  private static List<? extends OclExpression> range(OclExpression first, OclExpression last) {
    if (first instanceof OclExpression.Constant low
        && low.value() instanceof Long from
        && last instanceof OclExpression.Constant high
        && high.value() instanceof Long to
        && to - from < MAX_RANGE) {
      return LongStream.rangeClosed(from, to).mapToObj(OclExpression.Constant::new).toList();
    }
    throw new UntranslatableException("it has a range that is not short and constant");
  }
}
