package org.verisim.api;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.verisim.base.CancelledException;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.cluster.ClusterException;
import org.verisim.solver.problem.UnsatisfiableException;

/** The border of the API: every call inwards goes through here, so that no inner type gets out. */
final class Calls {

  private Calls() {}

  static <T> T run(Monitor monitor, Function<Progress, T> call) {
    try {
      return call.apply(new MonitorProgress(monitor));
    } catch (InputException e) {
      throw new InvalidInputException(Message.of(e.diagnostics()));
    } catch (UnsatisfiableException e) {
      throw new NoModelExistsException(Message.of(e.clash()));
    } catch (ClusterException e) {
      throw new IncompleteException(error(String.valueOf(e.getMessage())));
    } catch (CancelledException e) {
      throw new IncompleteException(
          error(
              monitor.isCancelled()
                  ? "cancelled before it was done"
                  : "the time ran out before it was done; raise the timeout, or ask for less"));
    }
  }

  /** Reads an option's value. */
  static <T> T read(Supplier<T> reading) {
    return run(new Monitor(), unused -> reading.get());
  }

  /** Refuses an option's value. */
  static void require(boolean condition, String complaint) {
    if (!condition) {
      throw new InvalidInputException(error(complaint));
    }
  }

  static Duration timeout(Duration limit) {
    require(!limit.isNegative(), "the timeout cannot be negative");
    return limit;
  }

  static int atLeast(int least, int number, String what) {
    require(
        number >= least,
        "the number of " + what + " cannot be " + number + "; use " + least + " or more");
    return number;
  }

  private static List<Message> error(String text) {
    return List.of(new Message(Diagnostic.error(Location.NOWHERE, text)));
  }

  private record MonitorProgress(Monitor monitor) implements Progress {
    @Override
    public void begin(String stage, long totalWork) {
      monitor.begin(stage, totalWork);
    }

    @Override
    public void worked(long units) {
      monitor.worked(units);
    }

    @Override
    public void report(Diagnostic diagnostic) {
      monitor.report(new Message(diagnostic));
    }

    @Override
    public boolean isCancelled() {
      return monitor.isCancelled();
    }
  }
}
