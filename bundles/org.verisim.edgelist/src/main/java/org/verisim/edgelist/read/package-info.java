/**
 * Streams the edges of a file as pairs of names: unpacks and decodes it, tells its layout from the
 * first lines, and splits the rest. Text is handled as bytes, and where it is a {@code String},
 * each char stands for one byte.
 */
package org.verisim.edgelist.read;
