/** Randomness that can be had at any position without making what comes before it. */
package org.verisim.values.random;
