/**
 * Joins the digraph generators and measures to files: edge lists in, edge lists and reports out.
 */
package org.verisim.run.digraph;
