package org.verisim.run.domain;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.verisim.base.Progress;
import org.verisim.run.spec.DomainSpec;

/** Loads each domain of a call once. */
public final class DomainCache {
  private final Map<DomainSpec, LoadedDomain> loaded = new HashMap<>();
  private final Set<DomainSpec> announced = new HashSet<>();

  /** Starts with a domain that the caller holds. */
  public static DomainCache of(LoadedDomain domain) {
    DomainCache cache = new DomainCache();
    cache.loaded.put(domain.files(), domain);
    cache.announced.add(domain.files());
    return cache;
  }

  public LoadedDomain shared(DomainSpec files, Progress progress) {
    return loaded.computeIfAbsent(files, key -> own(key, progress));
  }

  /** A copy for a caller who changes its schema. A domain's warnings are given once. */
  public LoadedDomain own(DomainSpec files, Progress progress) {
    LoadedDomain domain =
        LoadedDomain.load(files, announced.contains(files) ? progress.silent() : progress);
    announced.add(files);
    return domain;
  }
}
