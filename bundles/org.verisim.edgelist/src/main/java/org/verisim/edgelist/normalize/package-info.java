/** Renumbers, sorts and converts a file of edges; {@code Normalization} is the whole of it. */
package org.verisim.edgelist.normalize;
