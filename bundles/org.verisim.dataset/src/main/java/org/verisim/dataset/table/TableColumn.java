package org.verisim.dataset.table;

/** A property. Its name is made of letters, digits and underscores. */
public record TableColumn(String name, ValueType type, boolean optional) {}
