/** Digraphs over plain numbers, and their strongly connected components. */
package org.verisim.graph.connectivity;
