/** Pictures of small models, as SVG to look at and as GML for graph editors. */
package org.verisim.run.picture;
