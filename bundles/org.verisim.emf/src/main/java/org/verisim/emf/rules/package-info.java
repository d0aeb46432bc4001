/** What a metamodel demands beyond bounds, as patterns and as lists of what cannot be generated. */
package org.verisim.emf.rules;
