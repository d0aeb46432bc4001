package org.verisim.tasks.script;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Located;
import org.verisim.base.Location;

/**
 * A {@code dataset} block: the schema of a property graph, and how to fill it.
 *
 * @param name may be empty
 */
public record DatasetTask(
    Location location,
    String name,
    List<Setting> settings,
    List<NamedType> types,
    List<Nodes> nodes,
    List<Edges> edges)
    implements SettingsTask {

  /** {@code type Name: definition}. */
  public record NamedType(Located<String> name, Definition definition) {}

  /** {@code node Name { ... }}. */
  public record Nodes(
      Located<String> name,
      List<Setting> settings,
      List<Property> properties,
      List<Requirement> requirements) {}

  /** {@code edge name: Source -> Target { ... }}. */
  public record Edges(
      Located<String> name,
      Located<String> source,
      Located<String> target,
      boolean directed,
      List<Setting> settings,
      List<Property> properties,
      List<Match> matches,
      List<Requirement> requirements) {}

  /**
   * {@code optional(10%) unique name: definition}.
   *
   * @param missing the share that follows {@code optional}, if one does
   */
  public record Property(
      Located<String> name,
      boolean unique,
      boolean optional,
      @Nullable SettingPhrase missing,
      Definition definition) {}

  /**
   * {@code type = generator}.
   *
   * @param type null for a record, which has fields instead
   */
  public record Definition(
      Location location,
      SettingPhrase.@Nullable Call type,
      List<Property> fields,
      @Nullable SettingPhrase generator) {}

  /**
   * {@code match left == right in share}, or {@code match left, right { rows }}.
   *
   * @param share null if there are rows instead
   */
  public record Match(
      Location location,
      SettingPhrase.Call left,
      SettingPhrase.Call right,
      @Nullable SettingPhrase share,
      List<SettingPhrase.Row> rows) {}

  /** {@code require left < right}. */
  public record Requirement(
      Location location, SettingPhrase.Call left, String comparison, SettingPhrase.Call right) {}
}
