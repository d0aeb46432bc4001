/** Streams graphs to XMI, GraphML and JSON. */
package org.verisim.emf.write;
