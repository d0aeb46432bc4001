/**
 * The {@code .vsconfig} language: its parser and the table of its keys. Files are read in {@code
 * read}, into the records of {@code task}.
 */
package org.verisim.vsconfig;
