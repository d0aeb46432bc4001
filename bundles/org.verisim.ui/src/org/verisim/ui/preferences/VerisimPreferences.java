package org.verisim.ui.preferences;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.verisim.ui.VerisimPlugin;

/** The preferences and their defaults. */
public final class VerisimPreferences extends AbstractPreferenceInitializer {
  static final String NODES = "nodes";
  static final String COUNT = "count";
  static final String FOLDER = "folder";
  static final String THREADS = "threads";
  static final String TIMEOUT = "timeout";
  static final String SHOW_CONSOLE = "showConsole";

  @Override
  public void initializeDefaultPreferences() {
    IEclipsePreferences defaults = DefaultScope.INSTANCE.getNode(VerisimPlugin.ID);
    defaults.putInt(NODES, 100);
    defaults.putInt(COUNT, 10);
    defaults.put(FOLDER, "models");
    defaults.putInt(THREADS, Runtime.getRuntime().availableProcessors());
    defaults.putInt(TIMEOUT, 0);
    defaults.putBoolean(SHOW_CONSOLE, true);
  }

  public static int nodes() {
    return number(NODES);
  }

  public static int count() {
    return number(COUNT);
  }

  /** The name of the output folder that the wizard proposes. */
  public static String folder() {
    return Platform.getPreferencesService().getString(VerisimPlugin.ID, FOLDER, "", null);
  }

  public static int threads() {
    return Math.max(1, number(THREADS));
  }

  public static Optional<Duration> timeout() {
    return Optional.of(number(TIMEOUT)).filter(seconds -> seconds > 0).map(Duration::ofSeconds);
  }

  public static boolean showsConsole() {
    return Platform.getPreferencesService().getBoolean(VerisimPlugin.ID, SHOW_CONSOLE, true, null);
  }

  private static int number(String key) {
    return Platform.getPreferencesService().getInt(VerisimPlugin.ID, key, 0, null);
  }
}
