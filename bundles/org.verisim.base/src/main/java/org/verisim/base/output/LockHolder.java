package org.verisim.base.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The process that holds a lock, as its lock file names it. */
record LockHolder(long process, String user, String host) {
  static final int MOST_BYTES = 1024;

  private static final String UNKNOWN_HOST = "an unnamed host";

  static LockHolder current() {
    return new LockHolder(
        ProcessHandle.current().pid(), System.getProperty("user.name"), thisHost());
  }

  static Optional<LockHolder> parse(String text) {
    Matcher parts = Pattern.compile("process (\\d{1,18}) of (.*?) on (.*)").matcher(text);
    return parts.matches()
        ? Optional.of(
            new LockHolder(Long.parseLong(parts.group(1)), parts.group(2), parts.group(3)))
        : Optional.empty();
  }

  /** A process on another machine cannot be asked. */
  boolean mayBeAlive() {
    return !host.equals(thisHost()) || ProcessHandle.of(process).isPresent();
  }

  /** Without asking a name server, which can take seconds. */
  private static String thisHost() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
    } catch (IOException notLinux) {
      Map<String, String> environment = System.getenv();
      return environment.getOrDefault(
          "COMPUTERNAME", environment.getOrDefault("HOSTNAME", UNKNOWN_HOST));
    }
  }

  @Override
  public String toString() {
    return "process " + process + " of " + user + " on " + host;
  }
}
