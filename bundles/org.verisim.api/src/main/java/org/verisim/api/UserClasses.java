package org.verisim.api;

import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.files.UserPaths;
import org.verisim.dataset.engine.UserCode;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.dataset.structure.UserStructures;
import org.verisim.dataset.types.PlanFaults;
import org.verisim.dataset.values.UserValues;

/**
 * Loads users' generators from their jars or the class path. What they throw is told at the plan's
 * line.
 */
final class UserClasses implements UserCode {
  private final ClassLoader loader;

  /** The loader stays open, as a result may yet be surveyed, and closes when it is collected. */
  UserClasses(List<Path> jars) {
    ClassLoader ours = UserClasses.class.getClassLoader();
    loader =
        jars.isEmpty()
            ? ours
            : new URLClassLoader(jars.stream().map(UserClasses::url).toArray(URL[]::new), ours);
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

  @Override
  public UserValues.Generator values(PlanTerm.Text className, Map<String, String> settings) {
    PropertyGenerator user =
        create(className, PropertyGenerator.class, made -> made.configure(settings));
    return new UserValues.Generator() {
      @Override
      public @Nullable Object generate(
          long id, RandomGenerator random, List<@Nullable Object> inputs) {
        try {
          return user.generate(id, random, inputs);
        } catch (RuntimeException | LinkageError thrown) {
          throw failure(className, thrown);
        }
      }

      @Override
      public boolean isUnique() {
        return user.isUnique();
      }
    };
  }

  @Override
  public UserStructures.Generator structure(PlanTerm.Text className, Map<String, String> settings) {
    StructureGenerator user =
        create(className, StructureGenerator.class, made -> made.configure(settings));
    return new UserStructures.Generator() {
      @Override
      public long edges(long sources, long targets) {
        try {
          return user.edges(sources, targets);
        } catch (RuntimeException | LinkageError thrown) {
          throw failure(className, thrown);
        }
      }

      @Override
      public void connect(Block block, Edges edges) {
        try {
          user.connect(new GivenBlock(block, edges));
        } catch (RuntimeException | LinkageError thrown) {
          throw failure(className, thrown);
        }
      }
    };
  }

  private <T> T create(PlanTerm.Text className, Class<T> kind, Consumer<T> configure) {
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

  private static InputException failure(PlanTerm.Text className, Throwable thrown) {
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
