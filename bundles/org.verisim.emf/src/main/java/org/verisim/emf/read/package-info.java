/** Reads XMI straight into a graph, and notices what EMF would refuse or drop. */
package org.verisim.emf.read;
