/**
 * Property values, each a pure function of the seed, the property and the row's id. A row computes
 * a value when it is first asked for, which also puts the properties in the order they depend on.
 */
package org.verisim.dataset.values;
