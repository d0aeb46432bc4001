/** What the solver asks of whoever steers it, and the steering that needs no samples. */
package org.verisim.solver.guidance;
