/**
 * Grows a model one decision at a time. Each decision is settled, by repairs read off the
 * constraints that it broke, or undone, so the model is consistent between steps and a step costs
 * what it touches.
 */
package org.verisim.solver.growth;
