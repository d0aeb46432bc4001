/** Turns the text of a {@code .vsconfig} file into task records, and finds all mistakes at once. */
package org.verisim.tasks.read;
