/**
 * Runs Verisim's jobs on Apache Spark. It knows no generator: a job arrives as bytes, each task is
 * a number, and only small summaries come back. Verisim's libraries are kept apart from Spark's.
 */
package org.verisim.spark;
