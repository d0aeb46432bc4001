/**
 * Who is joined to whom, before properties have a say. The edges of a type are cut into windows. A
 * window holds all edges of some nodes of one end, and is made without any other window.
 */
package org.verisim.dataset.structure;
