/**
 * What both Xtext languages share: running a generated parser without a Guice injector, which would
 * take longer than generating a small model; places in a text; and syntax errors in plain words.
 */
package org.verisim.syntax;
