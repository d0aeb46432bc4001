/**
 * The keys of a configuration, their checked values, and the YAML and JSON files that hold them.
 */
package org.verisim.ontology.config;
