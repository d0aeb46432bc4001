/**
 * Translates the first-order core of OCL to patterns. An expression becomes the ways in which it
 * can yield an element; a condition, the ways in which it can come out true or false.
 */
package org.verisim.ocl.translation;
