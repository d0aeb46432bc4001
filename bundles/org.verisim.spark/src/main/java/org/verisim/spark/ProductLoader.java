package org.verisim.spark;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.cluster.Cluster;

/**
 * Loads from Verisim's jar first. Spark puts its own jars first, and they hold other versions of
 * Guava, SLF4J, Parquet and more. Only {@code base} and this package are shared with Spark's side.
 */
final class ProductLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  static final ProductLoader INSTANCE = new ProductLoader();

  private ProductLoader() {
    super(
        "verisim", jarsOf(Cluster.class).toArray(URL[]::new), ProductLoader.class.getClassLoader());
  }

  /** The jars that classes came from; none for those in a folder. */
  static Stream<URL> jarsOf(Class<?>... types) {
    return Stream.of(types)
        .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
        .filter(origin -> origin.getPath().endsWith(".jar"));
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (name.startsWith("org.verisim.base.")
        || name.startsWith("org.verisim.spark.")
        || !isOwn(name.replace('.', '/') + ".class")) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    return isOwn(name) ? findResource(name) : super.getResource(name);
  }

  /** Some libraries carry copies of the JDK's XML classes, which must stay the JDK's. */
  private boolean isOwn(String resource) {
    return findResource(resource) != null && getPlatformClassLoader().getResource(resource) == null;
  }
}
