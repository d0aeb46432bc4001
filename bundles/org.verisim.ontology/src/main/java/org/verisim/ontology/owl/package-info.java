/** All use of the OWL API: reading a user's ontology, and asking HermiT. */
@NullMarked
package org.verisim.ontology.owl;

import org.jspecify.annotations.NullMarked;
