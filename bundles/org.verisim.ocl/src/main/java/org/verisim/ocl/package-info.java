/**
 * The part of OCL that metamodels state their invariants in. It knows schemas and patterns, but not
 * Ecore.
 */
package org.verisim.ocl;
