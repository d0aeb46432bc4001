/** The figures of a digraph, and how far sets of generated graphs lie from a real one. */
package org.verisim.digraph.measure;
