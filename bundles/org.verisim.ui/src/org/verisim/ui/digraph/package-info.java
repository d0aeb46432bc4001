/** Generate Similar Graphs: digraphs like a selected edge list. */
package org.verisim.ui.digraph;
