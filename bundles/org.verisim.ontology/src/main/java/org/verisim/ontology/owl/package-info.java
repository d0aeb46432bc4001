/** All use of the OWL API: reading a user's ontology, and asking HermiT. */
package org.verisim.ontology.owl;
