/** Ecore and XML Schema data types: their kinds, ranges, facets and the texts that they admit. */
package org.verisim.emf.datatypes;
