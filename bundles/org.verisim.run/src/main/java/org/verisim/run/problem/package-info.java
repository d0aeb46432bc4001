/** Turns the names and numbers that a user gave into a {@code Problem}, once. */
package org.verisim.run.problem;
