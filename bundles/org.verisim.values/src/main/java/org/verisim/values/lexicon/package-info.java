/**
 * The built-in names, places and words, and the rules that choose among them by the name of an
 * attribute.
 */
package org.verisim.values.lexicon;
