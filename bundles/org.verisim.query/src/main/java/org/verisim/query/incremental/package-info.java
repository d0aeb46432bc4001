/**
 * Finds the violations that an edit made, at the cost of what the edit touches.
 *
 * <p>Patterns are compiled to {@link org.verisim.query.incremental.QueryRule}s. An edit is traced
 * through the calls that it affects to a few variables of a constraint, which go on an agenda; the
 * constraint is searched from there when the caller asks. No matches are stored, so undoing costs
 * nothing here. Everything but the compiled rules belongs to one graph and one thread.
 */
package org.verisim.query.incremental;
