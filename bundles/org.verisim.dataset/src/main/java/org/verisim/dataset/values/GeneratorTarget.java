package org.verisim.dataset.values;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.dataset.plan.PropertySpec;
import org.verisim.dataset.types.CallArguments;
import org.verisim.dataset.types.PropertyType;

/**
 * What a generator is asked to make.
 *
 * @param type the property's, or that of its elements
 * @param rows how many values; negative within a list, where that is unknown
 */
record GeneratorTarget(
    CompiledEntity owner,
    PropertySpec property,
    PropertyType type,
    long key,
    long rows,
    boolean unique) {
  InputException fault(String message) {
    return new InputException(property.location(), "'" + property.name() + "' " + message);
  }

  /** Refuses a unique property that would run out of values. */
  void requireEnough(double values) {
    if (values < (double) rows) {
      throw fault(
          String.format(
              Locale.ROOT,
              "is unique, but has only %,.0f values for %,d rows; allow more values, or make fewer rows",
              values,
              rows));
    }
  }

  void refuseUnique(CallArguments call) {
    call.require(
        !unique,
        "'"
            + call.name()
            + "' may repeat values, but '"
            + property.name()
            + "' is unique; use uniform, sequence, a pattern, a choice, a dictionary, or a template with {id}");
  }

  /** The type as the class that a generator needs. */
  <T extends PropertyType> T typeAs(Class<T> wanted, CallArguments call, String what) {
    call.require(
        wanted.isInstance(type),
        "'"
            + call.name()
            + "' makes "
            + what
            + ", but '"
            + property.name()
            + "' is of the type "
            + type.describe()
            + "; change the generator or the type");
    return wanted.cast(type);
  }

  /** Draws again until a value is within the type's limits. */
  ValueMaker checked(ValueMaker maker) {
    return type instanceof PropertyType.Text text && !text.isLimited()
        ? maker
        : (row, dice) -> {
          Object value = null;
          for (int tries = 0; tries < GeneratorCompiler.PATIENCE; tries++) {
            value = maker.make(row, dice);
            if (value == null || type.admits(value)) {
              return value;
            }
          }
          throw misfit(value);
        };
  }

  InputException misfit(@Nullable Object value) {
    return fault(
        "is of the type "
            + type.describe()
            + ", but its generator gives '"
            + value
            + "'; change the type or the generator");
  }

  /** What stands for a value that cannot be made: none if that is allowed. */
  @Nullable Object absent(String why) {
    if (property.missing() == 0) {
      throw fault(
          "is not optional, but " + why + "; make it optional, or see that it always gets a value");
    }
    return null;
  }
}
