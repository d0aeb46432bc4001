/** What to generate, and how much a search may spend on it. */
package org.verisim.solver.problem;
