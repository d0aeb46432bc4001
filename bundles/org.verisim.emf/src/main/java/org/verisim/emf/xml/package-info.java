/** XML parsing that opens nothing but the given file, and the rules for XML names. */
package org.verisim.emf.xml;
