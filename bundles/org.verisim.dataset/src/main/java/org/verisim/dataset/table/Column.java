package org.verisim.dataset.table;

/** A property. Its name is made of letters, digits and underscores. */
public record Column(String name, ValueType type, boolean optional) {}
