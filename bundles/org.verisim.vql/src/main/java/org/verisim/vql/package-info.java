/** Reads the VIATRA Query Language: .vql files in, patterns and constraints out. */
package org.verisim.vql;
