package org.verisim.dataset.engine;

import org.verisim.dataset.structure.UserStructures;
import org.verisim.dataset.values.UserValues;

/** Where the classes that a plan names come from. */
public interface UserCode extends UserValues, UserStructures {}
