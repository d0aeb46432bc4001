/** The types of properties, resolved and checked, and the reading of a call's arguments. */
package org.verisim.dataset.types;
