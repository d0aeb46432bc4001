/** What follows from the schema and the scopes alone, worked out once before any search. */
package org.verisim.solver.analysis;
