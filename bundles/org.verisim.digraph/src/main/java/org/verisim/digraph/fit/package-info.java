/** Finds the parameters with which a model's degrees come nearest to a real graph's. */
package org.verisim.digraph.fit;
