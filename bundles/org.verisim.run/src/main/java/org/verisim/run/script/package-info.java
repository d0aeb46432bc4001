/**
 * Runs a {@code .vsconfig} file in three steps: {@code paths} finds the files that it names, {@code
 * resolve} turns each task into a problem, and {@code run} solves it and writes the results.
 */
package org.verisim.run.script;
