package org.verisim.ide.vsconfig;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.dataset.plan.CallCatalog;
import org.verisim.dataset.plan.CallSignature;
import org.verisim.ide.results.TextKind;

/**
 * What may stand at a place in a digraph, ontology or dataset task.
 *
 * @param choices the words that fit, besides those of the role
 * @param call the call of which an argument starts here
 */
record SyntaxSlot(
    Role role, SettingsBlock block, List<String> choices, @Nullable CallSignature call) {
  SyntaxSlot(Role role, SettingsBlock block) {
    this(role, block, List.of(), null);
  }

  /** The part that a word plays, and its colour. */
  enum Role {
    TASK(TextKind.KEYWORD),
    /** A keyword at the start of a line, or a line that is not yet told apart. */
    KEYWORD(TextKind.KEYWORD),
    /** A keyword further on. */
    LINK(TextKind.KEYWORD),
    KEY(TextKind.KEY),
    PROPERTY(TextKind.FEATURE),
    /** The name that a type or a dataset is given. */
    NAME(TextKind.CLASS),
    TYPE(TextKind.CLASS),
    NODE_TYPE(TextKind.CLASS),
    GENERATOR(TextKind.FUNCTION),
    STRUCTURE(TextKind.FUNCTION),
    DEGREES(TextKind.FUNCTION),
    PARAMETER(TextKind.KEY),
    REFERENCE(TextKind.FEATURE),
    INPUT(TextKind.VALUE),
    OUTPUT(TextKind.VALUE),
    VALUE(TextKind.VALUE);

    final TextKind kind;

    Role(TextKind kind) {
      this.kind = kind;
    }

    /** The built-in names that have this role. */
    List<CallSignature> signatures() {
      return switch (this) {
        case TYPE -> CallCatalog.TYPES;
        case GENERATOR -> CallCatalog.VALUE_GENERATORS;
        case STRUCTURE -> CallCatalog.STRUCTURES;
        case DEGREES -> CallCatalog.DEGREE_DISTRIBUTIONS;
        default -> List.of();
      };
    }

    static Role of(CallSignature.Kind parameter) {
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
