/** Pools of believable attribute values, chosen by the names of an attribute and its class. */
package org.verisim.emf.values;
