package org.verisim.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.verisim.dataset.engine.UserCode;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.dataset.structure.UserStructures;
import org.verisim.dataset.values.UserValues;
import org.verisim.run.dataset.UserClassLoader;

/**
 * Fits users' subclasses of the API's generators to the dataset engine, which cannot know the API.
 */
final class UserClasses implements UserCode {
  private final UserClassLoader classes;

  UserClasses(List<Path> jars) {
    classes = new UserClassLoader(jars, UserClasses.class.getClassLoader());
  }

  @Override
  public UserValues.Generator values(PlanTerm.Text className, Map<String, String> settings) {
    PropertyGenerator user =
        classes.create(className, PropertyGenerator.class, made -> made.configure(settings));
    return new UserValues.Generator() {
      @Override
      public @Nullable Object generate(
          long id, RandomGenerator random, List<@Nullable Object> inputs) {
        try {
          return user.generate(id, random, inputs);
        } catch (RuntimeException | LinkageError thrown) {
          throw UserClassLoader.failure(className, thrown);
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
        classes.create(className, StructureGenerator.class, made -> made.configure(settings));
    return new UserStructures.Generator() {
      @Override
      public long edges(long sources, long targets) {
        try {
          return user.edges(sources, targets);
        } catch (RuntimeException | LinkageError thrown) {
          throw UserClassLoader.failure(className, thrown);
        }
      }

      @Override
      public void connect(Block block, Edges edges) {
        try {
          user.connect(new GivenBlock(block, edges));
        } catch (RuntimeException | LinkageError thrown) {
          throw UserClassLoader.failure(className, thrown);
        }
      }
    };
  }
}
