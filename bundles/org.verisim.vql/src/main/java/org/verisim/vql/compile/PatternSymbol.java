package org.verisim.vql.compile;

import java.util.stream.Collectors;
import org.verisim.base.Location;
import org.verisim.vql.ast.Definition;

/** A pattern's definition, and the file that holds it. */
public record PatternSymbol(VqlSource source, Definition definition) {
  public String name() {
    return definition.getName();
  }

  public String qualifiedName() {
    return source.packageName().isEmpty() ? name() : source.packageName() + "." + name();
  }

  public boolean isPrivate() {
    return definition.getModifiers().contains("private");
  }

  public Location location() {
    return source.location(place());
  }

  /** Its name and parameters, as written. */
  public String signature() {
    return definition.getParameters().stream()
        .map(source::text)
        .collect(Collectors.joining(", ", name() + "(", ")"));
  }

  VqlSource.Place place() {
    return VqlSource.Place.of(definition, "name");
  }
}
