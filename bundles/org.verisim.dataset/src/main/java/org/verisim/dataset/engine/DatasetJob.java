package org.verisim.dataset.engine;

import java.io.Serializable;
import java.util.List;

/**
 * All that another process needs to write any part. Its size does not depend on the dataset's.
 *
 * @param plan as JSON, with every count settled and every path absolute
 * @param format a name that {@code StorageFormats} knows
 * @param guard whether CSV cells are kept from running as formulas
 * @param folder where the files are staged, absolute
 * @param jars those with the user's own generators, absolute
 */
public record DatasetJob(
    String plan, String format, boolean guard, String folder, List<String> jars)
    implements Serializable {}
