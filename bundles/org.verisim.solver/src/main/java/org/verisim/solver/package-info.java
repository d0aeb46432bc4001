/** What to generate, and the entry to the search for it. */
package org.verisim.solver;
