package org.verisim.tasks.dataset;

import java.util.List;
import java.util.stream.Stream;
import org.verisim.dataset.plan.Cardinality;
import org.verisim.tasks.settings.SettingKey;

/** The keys of a dataset task, and of its node and edge types. */
public final class DatasetKeys {
  static final SettingKey NODES =
      SettingKey.of("nodes", "Scales the counts to so many nodes in all.");
  static final SettingKey EDGES =
      SettingKey.of("edges", "Scales the counts to so many edges in all.");
  static final SettingKey SIZE =
      SettingKey.of("size", "Scales the counts to a size on disk, such as 100MB or 2GiB.");
  static final SettingKey FORMAT =
      SettingKey.choice(
          "format",
          "The files to write. By default, csv.",
          List.of("csv", "parquet", "neo4j", "graphml"));
  static final SettingKey SPREADSHEET_SAFE =
      SettingKey.flag(
          "spreadsheet-safe",
          "If true, CSV text that a spreadsheet would run as a formula gets an apostrophe in front.");
  static final SettingKey JAR =
      SettingKey.input(
          "jar",
          "A jar or a folder of classes with your own generators, or a list of them in brackets.");
  static final SettingKey COUNT =
      SettingKey.of("count", "How many there are of this type before the dataset is scaled.");
  static final SettingKey FIXED =
      SettingKey.flag("fixed", "If true, the count stays as it is when the dataset is scaled.");
  static final SettingKey CARDINALITY =
      SettingKey.choice(
          "cardinality",
          "In one-to-many, a source has many targets and a target one source. By default, many-to-many.",
          Stream.of(Cardinality.values()).map(Cardinality::label).toList());

  public static final SettingKey STRUCTURE =
      SettingKey.of(
          "structure",
          "The generator that decides which nodes are joined. By default, they are random.");

  public static final List<SettingKey> OF_TASK =
      List.of(
          NODES,
          EDGES,
          SIZE,
          SettingKey.SEED,
          FORMAT,
          SPREADSHEET_SAFE,
          JAR,
          SettingKey.OUTPUT,
          SettingKey.REPORT,
          SettingKey.OVERWRITE,
          SettingKey.ENGINE,
          SettingKey.MASTER);
  public static final List<SettingKey> OF_NODES = List.of(COUNT, FIXED);
  public static final List<SettingKey> OF_EDGES = List.of(COUNT, CARDINALITY, STRUCTURE);

  private DatasetKeys() {}
}
