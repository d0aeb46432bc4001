/** Solves conditions on attribute values for one value at a time. */
package org.verisim.solver.values;
