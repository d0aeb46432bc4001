package org.verisim.ide.lsp;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SymbolKind;
import org.verisim.ide.results.Kind;

/** Our kinds in the protocol's terms. */
final class Kinds {
  static final List<String> TOKEN_TYPES =
      Stream.of(Kind.values()).map(Kinds::tokenType).distinct().toList();

  private Kinds() {}

  static String tokenType(Kind kind) {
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

  static CompletionItemKind completion(Kind kind) {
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

  static SymbolKind symbol(Kind kind) {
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
