/**
 * A model as a sequence of small decisions, such as "another child?" and "where does this link
 * lead?". One {@link org.verisim.realism.sequence.PlanBuilder} poses the decisions both when a
 * sample is replayed, to learn the odds of the options, and when a new plan is sampled from those
 * odds. A plan knows no constraints, and the solver has the last word.
 */
package org.verisim.realism.sequence;
