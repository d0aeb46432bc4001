/** The services for .vql files, on top of the compiler that generation uses. */
package org.verisim.ide.vql;
