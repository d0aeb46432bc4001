/**
 * Compiles a dataset task to a plan. Only the notation is undone here: positions become names,
 * ranges become bounds, and rows become arguments. What the plan means is checked with the plan.
 */
package org.verisim.tasks.dataset;
