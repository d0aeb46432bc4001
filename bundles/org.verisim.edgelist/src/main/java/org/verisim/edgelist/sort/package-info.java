/**
 * Numbers and sorts edges within a budget of memory. Each step works in memory for as long as it
 * can, and goes on with temporary files when it cannot.
 */
package org.verisim.edgelist.sort;
