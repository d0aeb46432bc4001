/** Measures Verisim beside Alloy's engine and plain EMF, each in a process of its own. */
package org.verisim.benchmark;
