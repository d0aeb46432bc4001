/** New graphs with a real one's degrees, rewired until they have its texture too. */
package org.verisim.digraph.match;
