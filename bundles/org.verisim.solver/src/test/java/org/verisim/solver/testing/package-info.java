/**
 * Fixtures for the tests of solvers: random problems, and a judge that shares no code with them.
 */
package org.verisim.solver.testing;
