/**
 * Complete search in small scopes, and proofs that no model exists. A problem is grounded into a
 * Kodkod circuit over a fixed number of slots for objects, which SAT4J solves. Models are looked
 * for with candidate values; proofs use an encoding that admits every value and, for large scopes,
 * one that describes only a fragment of the model.
 */
package org.verisim.solver.sat;
