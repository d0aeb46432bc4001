/**
 * Tells a model as a story: a series of small choices, such as "another child?" and "where does
 * this link lead?". One {@link org.verisim.realism.sequence.PlanBuilder} asks the questions both
 * when a sample is retold, to learn the odds of the answers, and when a new model is improvised
 * from those odds. A story is only a plan: it knows no constraints, and the solver has the last
 * word.
 */
package org.verisim.realism.sequence;
