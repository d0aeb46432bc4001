/**
 * The language services of both editors, free of any user interface: a file's path and text go in,
 * records come out. Eclipse and the language server are two thin callers.
 */
package org.verisim.ide;
