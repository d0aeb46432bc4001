/** Entities, their classes, triples and literals for an ontology; deliberate faults; splits. */
@NullMarked
package org.verisim.ontology.facts;

import org.jspecify.annotations.NullMarked;
