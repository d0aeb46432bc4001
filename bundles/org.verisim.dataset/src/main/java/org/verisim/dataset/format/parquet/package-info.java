/**
 * Writes Parquet files. Apache Parquet's column library splits records into levels and encodes the
 * pages; this package frames them, because the library's own file writer needs Hadoop.
 */
package org.verisim.dataset.format.parquet;
