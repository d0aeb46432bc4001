package org.verisim.ide.vsconfig;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.dataset.plan.Catalog;
import org.verisim.dataset.plan.Signature;
import org.verisim.ide.results.Kind;

/**
 * What may stand at a place in a digraph, ontology or dataset task.
 *
 * @param choices the words that fit, besides those of the role
 * @param call the call of which an argument starts here
 */
record Slot(Role role, Block block, List<String> choices, @Nullable Signature call) {
  Slot(Role role, Block block) {
    this(role, block, List.of(), null);
  }

  /** The part that a word plays, and its colour. */
  enum Role {
    TASK(Kind.KEYWORD),
    /** A keyword at the start of a line, or a line that is not yet told apart. */
    KEYWORD(Kind.KEYWORD),
    /** A keyword further on. */
    LINK(Kind.KEYWORD),
    KEY(Kind.KEY),
    PROPERTY(Kind.FEATURE),
    /** The name that a type or a dataset is given. */
    NAME(Kind.CLASS),
    TYPE(Kind.CLASS),
    NODE_TYPE(Kind.CLASS),
    GENERATOR(Kind.FUNCTION),
    STRUCTURE(Kind.FUNCTION),
    DEGREES(Kind.FUNCTION),
    PARAMETER(Kind.KEY),
    REFERENCE(Kind.FEATURE),
    INPUT(Kind.VALUE),
    OUTPUT(Kind.VALUE),
    VALUE(Kind.VALUE);

    final Kind kind;

    Role(Kind kind) {
      this.kind = kind;
    }

    /** The built-in names that have this role. */
    List<Signature> signatures() {
      return switch (this) {
        case TYPE -> Catalog.TYPES;
        case GENERATOR -> Catalog.VALUE_GENERATORS;
        case STRUCTURE -> Catalog.STRUCTURES;
        case DEGREES -> Catalog.DEGREE_DISTRIBUTIONS;
        default -> List.of();
      };
    }

    static Role of(Signature.Kind parameter) {
      return switch (parameter) {
        case FILE -> INPUT;
        case PROPERTY, PROPERTIES -> REFERENCE;
        case GENERATOR -> GENERATOR;
        case DEGREES -> DEGREES;
        default -> VALUE;
      };
    }
  }
}
