/** From the text of an OCL expression to its syntax tree. */
package org.verisim.ocl.syntax;
