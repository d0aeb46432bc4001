/** The static types of OCL, and what the names in an expression refer to. */
package org.verisim.ocl.types;
