package org.verisim.vsconfig.task;

import org.verisim.base.Location;

/** A value and where the user wrote it. */
public record Located<T>(T value, Location location) {}
