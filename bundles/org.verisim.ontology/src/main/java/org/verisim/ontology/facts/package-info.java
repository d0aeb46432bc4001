/** Entities, their classes, triples and literals for an ontology; deliberate faults; splits. */
package org.verisim.ontology.facts;
