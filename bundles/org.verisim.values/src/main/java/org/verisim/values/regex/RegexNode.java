package org.verisim.values.regex;

import java.util.List;

/** A part of a parsed expression. */
sealed interface RegexNode {
  /** Work that varies by the kind of part. */
  interface Visitor<T> {
    T symbol(Symbol symbol);

    T sequence(Sequence sequence);

    T group(Group group);

    T repeat(Repeat repeat);

    T backReference(BackReference reference);

    T lookAround(LookAround lookAround);
  }

  <T> T accept(Visitor<T> visitor);

  /** One character. */
  record Symbol(CharacterClass members) implements RegexNode {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.symbol(this);
    }
  }

  /** Parts in a row. An anchor or a boundary is a row of none. */
  record Sequence(List<RegexNode> parts) implements RegexNode {
    static final Sequence EMPTY = new Sequence(List.of());

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.sequence(this);
    }
  }

  /** One of some branches. The number is 0 unless the group captures. */
  record Group(int number, List<RegexNode> branches) implements RegexNode {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.group(this);
    }
  }

  /** So many of a part. */
  record Repeat(RegexNode part, int least, int most) implements RegexNode {
    static final int UNBOUNDED = Integer.MAX_VALUE;

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.repeat(this);
    }
  }

  /** What a group last captured. */
  record BackReference(int group) implements RegexNode {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.backReference(this);
    }
  }

  /** What must follow or precede a place. What must not is left to the matcher. */
  record LookAround(RegexNode wanted, boolean ahead) implements RegexNode {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.lookAround(this);
    }
  }
}
