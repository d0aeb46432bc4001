/** A metamodel as the core sees it: classes, references and attributes, free of EMF. */
package org.verisim.graph.schema;
