package org.verisim.graph.schema;

/**
 * A value of an enumeration.
 *
 * @param enumeration the qualified name of its type
 * @param name what constraints call it
 * @param text what model files call it
 * @param ordinal its position in the type, from 0
 */
public record EnumLiteral(String enumeration, String name, String text, int ordinal) {
  @Override
  public String toString() {
    return name;
  }
}
