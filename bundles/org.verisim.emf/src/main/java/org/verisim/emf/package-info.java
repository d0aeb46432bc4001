/** The edge to EMF: metamodels become schemas, and model files and graphs become each other. */
package org.verisim.emf;
