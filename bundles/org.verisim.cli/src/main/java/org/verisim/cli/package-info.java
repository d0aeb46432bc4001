/**
 * The {@code verisim} command line: one class for each command, each a thin caller of {@code
 * org.verisim.api}. Results go to stdout or to files, and everything else to stderr.
 */
package org.verisim.cli;
