/** Changes a consistent graph, and settles what the change opened or undoes it. */
package org.verisim.solver.edit;
