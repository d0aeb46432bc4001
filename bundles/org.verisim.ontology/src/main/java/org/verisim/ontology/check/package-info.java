/** The rule check. It reads the declared axioms alone, and shares no reasoning with the generator. */
@NullMarked
package org.verisim.ontology.check;

import org.jspecify.annotations.NullMarked;
