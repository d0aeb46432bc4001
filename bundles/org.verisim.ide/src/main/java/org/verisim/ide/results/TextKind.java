package org.verisim.ide.results;

/** What a piece of text or a proposal is, for its colour and icon. */
public enum TextKind {
  KEYWORD,
  COMMENT,
  STRING,
  NUMBER,
  ANNOTATION,
  PACKAGE,
  CLASS,
  FEATURE,
  ENUM_LITERAL,
  PATTERN,
  CONSTRAINT,
  FUNCTION,
  VARIABLE,
  KEY,
  VALUE,
  FILE,
  FOLDER,
  BLOCK
}
