/**
 * Compares sets of generated models with a set of real ones. {@link
 * org.verisim.realism.compare.SetComparer} measures each model once and returns a {@link
 * org.verisim.realism.compare.SetComparison}: distances metric by metric, diversity, a test of
 * whether a classifier can tell the sets apart, and a check for copies. The result is plain data.
 */
package org.verisim.realism.compare;
