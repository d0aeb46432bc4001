/** The keys of a configuration, their checked values, and the YAML and JSON files that hold them. */
@NullMarked
package org.verisim.ontology.config;

import org.jspecify.annotations.NullMarked;
