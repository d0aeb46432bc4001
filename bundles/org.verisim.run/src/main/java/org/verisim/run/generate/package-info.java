/**
 * The steps from a {@code Problem} to finished models: choose a solver, run a series, judge each
 * model.
 */
package org.verisim.run.generate;
