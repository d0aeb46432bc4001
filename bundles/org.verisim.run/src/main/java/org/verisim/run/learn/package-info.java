/** Learns a profile from samples, and writes it. */
package org.verisim.run.learn;
