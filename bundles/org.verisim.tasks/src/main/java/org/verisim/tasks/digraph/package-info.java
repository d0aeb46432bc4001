/** Turns a digraph task into a request for new graphs, or for the next versions of one. */
package org.verisim.tasks.digraph;
