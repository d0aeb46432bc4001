/**
 * Loads .ecore files with EMF and translates their classes, features and data types to a schema.
 */
package org.verisim.emf.ecore;
