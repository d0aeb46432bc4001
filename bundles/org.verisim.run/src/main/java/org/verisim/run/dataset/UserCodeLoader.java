package org.verisim.run.dataset;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.verisim.dataset.engine.UserCode;

/**
 * Loads users' own generators, here or on a worker. They extend the API's classes, so the API
 * supplies it.
 */
@FunctionalInterface
public interface UserCodeLoader extends Serializable {
  UserCode load(List<Path> jars);
}
