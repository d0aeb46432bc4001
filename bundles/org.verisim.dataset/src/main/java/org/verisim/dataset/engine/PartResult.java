package org.verisim.dataset.engine;

import java.io.Serializable;

/**
 * What writing a part came to.
 *
 * @param index that of the part
 * @param checksum the file's CRC-32
 * @param unmatched how many edges would have to change for the match to be exact
 * @param moved how many edges got another end, at the cost of a degree, to keep a constraint
 */
public record PartResult(int index, long bytes, long checksum, long unmatched, long moved)
    implements Serializable {}
