/**
 * From syntax trees to patterns: resolves names against a schema, checks types and bindings, and
 * spells out what the pattern model has no literal for. The editor runs the same code for its
 * errors, hovers and links.
 */
package org.verisim.vql.compile;
