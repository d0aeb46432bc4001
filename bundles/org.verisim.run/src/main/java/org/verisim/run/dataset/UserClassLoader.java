package org.verisim.run.dataset;

import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.files.UserPaths;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.dataset.types.PlanFaults;

/** Loads users' classes from their jars, or else from the class path. */
public final class UserClassLoader {
  private final ClassLoader loader;

  /** The loader stays open, as a result may yet be surveyed, and closes when it is collected. */
  public UserClassLoader(List<Path> jars, ClassLoader ours) {
    loader =
        jars.isEmpty()
            ? ours
            : new URLClassLoader(jars.stream().map(UserClassLoader::url).toArray(URL[]::new), ours);
  }

  private static URL url(Path jar) {
    UserPaths.requireExisting(jar);
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException notAFile) {
      throw new InputException(
          Location.of(jar), "classes cannot be loaded from here; name a jar on disk");
    }
  }

  /** Makes and configures an instance of a class that must be of this kind. */
  public <T> T create(PlanTerm.Text className, Class<T> kind, Consumer<T> configure) {
    String name = className.value();
    try {
      Class<?> found = find(name);
      PlanFaults.require(
          kind.isAssignableFrom(found),
          className.location(),
          "'" + name + "' does not extend " + kind.getName() + "; let it do so");
      T made = found.asSubclass(kind).getConstructor().newInstance();
      configure.accept(made);
      return made;
    } catch (ClassNotFoundException missing) {
      throw new InputException(
          className.location(),
          "there is no class '" + name + "'; check its full name, and give its jar with --jar");
    } catch (InvocationTargetException thrown) {
      throw failure(className, thrown.getTargetException());
    } catch (ReflectiveOperationException unusable) {
      throw new InputException(
          className.location(),
          "'"
              + name
              + "' cannot be created; make it public, with a public constructor without parameters");
    } catch (RuntimeException | LinkageError thrown) {
      throw failure(className, thrown);
    }
  }

  /** No code of a class runs before it is known to be a generator. */
  private Class<?> find(String name) throws ClassNotFoundException {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException notOurs) {
      return Class.forName(name, false, Thread.currentThread().getContextClassLoader());
    }
  }

  /** What a user's class threw, as an error at the plan's line. */
  public static InputException failure(PlanTerm.Text className, Throwable thrown) {
    if (thrown instanceof InputException ours) {
      return ours;
    }
    String where =
        Arrays.stream(thrown.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith(className.value()))
            .findFirst()
            .map(frame -> " at " + frame)
            .orElse("");
    return new InputException(
        className.location(),
        "'"
            + className.value()
            + "' threw "
            + thrown
            + where
            + "; correct the class or its settings");
  }
}
