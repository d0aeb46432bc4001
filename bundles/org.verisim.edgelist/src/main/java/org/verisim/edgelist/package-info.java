/**
 * Edge lists as text: {@link org.verisim.edgelist.EdgeListReader} reads one into memory, and {@link
 * org.verisim.edgelist.EdgeListWriter} writes one.
 */
package org.verisim.edgelist;
