/**
 * Mends what an edit opened: containers, lower bounds and violations, by repairs that are read off
 * the violations themselves.
 */
package org.verisim.solver.repair;
