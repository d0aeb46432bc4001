package org.verisim.ide.lsp;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SymbolKind;
import org.verisim.ide.results.TextKind;

/** Our kinds in the protocol's terms. */
final class ProtocolKinds {
  static final List<String> TOKEN_TYPES =
      Stream.of(TextKind.values()).map(ProtocolKinds::tokenType).distinct().toList();

  private ProtocolKinds() {}

  static String tokenType(TextKind kind) {
    return switch (kind) {
      case KEYWORD, BLOCK -> "keyword";
      case COMMENT -> "comment";
      case STRING, FILE, FOLDER -> "string";
      case NUMBER -> "number";
      case ANNOTATION -> "decorator";
      case PACKAGE -> "namespace";
      case CLASS -> "class";
      case FEATURE, KEY -> "property";
      case ENUM_LITERAL, VALUE -> "enumMember";
      case PATTERN, CONSTRAINT, FUNCTION -> "function";
      case VARIABLE -> "variable";
    };
  }

  static CompletionItemKind completion(TextKind kind) {
    return switch (kind) {
      case KEYWORD, ANNOTATION -> CompletionItemKind.Keyword;
      case PACKAGE -> CompletionItemKind.Module;
      case CLASS -> CompletionItemKind.Class;
      case FEATURE -> CompletionItemKind.Field;
      case KEY -> CompletionItemKind.Property;
      case ENUM_LITERAL -> CompletionItemKind.EnumMember;
      case PATTERN, CONSTRAINT, FUNCTION -> CompletionItemKind.Function;
      case VARIABLE, BLOCK -> CompletionItemKind.Variable;
      case FILE -> CompletionItemKind.File;
      case FOLDER -> CompletionItemKind.Folder;
      default -> CompletionItemKind.Value;
    };
  }

  static SymbolKind symbol(TextKind kind) {
    return switch (kind) {
      case PACKAGE -> SymbolKind.Package;
      case PATTERN -> SymbolKind.Function;
      case CONSTRAINT -> SymbolKind.Event;
      case FILE -> SymbolKind.File;
      case KEY -> SymbolKind.Property;
      default -> SymbolKind.Struct;
    };
  }
}
