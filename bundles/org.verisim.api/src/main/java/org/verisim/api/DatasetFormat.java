package org.verisim.api;

/** The kinds of file that a {@link Dataset} is written as. More may be added. */
public enum DatasetFormat {
  /** RFC 4180, with a header in each part. */
  CSV,
  /** Apache Parquet. */
  PARQUET,
  /** The input of Neo4j's bulk importer. */
  NEO4J,
  /** One GraphML file. */
  GRAPHML
}
