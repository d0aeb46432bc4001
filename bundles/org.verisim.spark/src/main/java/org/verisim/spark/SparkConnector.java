package org.verisim.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URL;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.cluster.Cluster;

/** Starts Spark. Settings from {@code spark-submit} or {@code -Dspark.*} win over the defaults. */
public final class SparkConnector implements Cluster.Connector {
  private static final String LOOPBACK = "127.0.0.1";
  private static final Pattern ON_THIS_MACHINE =
      Pattern.compile("local(-cluster)?(\\[.*])?|spark://(localhost|127(\\.\\d+){3}):\\d+");
  private static final Pattern ADDRESS = Pattern.compile("([^/,]+):(\\d{1,5})(?:,|$)");
  private static final int CONNECT_MILLIS = 5000;

  @Override
  public Cluster connect(@Nullable String master, int threads, Progress progress) {
    progress.begin("Starting Spark", 0);
    Thread thread = Thread.currentThread();
    ClassLoader ours = thread.getContextClassLoader();
    // Spark's threads inherit this loader, and must not see our versions of their libraries.
    thread.setContextClassLoader(SparkConnector.class.getClassLoader());
    SparkCluster cluster;
    try {
      cluster = start(master, threads);
    } finally {
      thread.setContextClassLoader(ours);
    }
    try {
      cluster.awaitExecutors(progress);
      return cluster;
    } catch (RuntimeException e) {
      cluster.close();
      throw e;
    }
  }

  private static SparkCluster start(@Nullable String master, int threads) {
    quietenLog();
    SparkConf settings = settings(master, threads);
    String url = settings.get("spark.master");
    boolean owned = SparkEnv.get() == null;
    if (owned && url.startsWith("spark://")) {
      requireListening(url);
    }
    JavaSparkContext spark;
    try {
      spark = new JavaSparkContext(SparkContext.getOrCreate(settings));
    } catch (Exception e) {
      throw refusal(url, "cannot start Spark: " + firstLine(e));
    }
    if (!spark.isLocal()) {
      ProductLoader.jarsOf(Cluster.class, ExecutorTask.class)
          .map(URL::toString)
          .forEach(spark::addJar);
    }
    return new SparkCluster(spark, owned);
  }

  /** A log that the user has configured stays as it is. */
  private static void quietenLog() {
    // Spark would otherwise install its default profile later, over ours.
    new SparkConf().initializeLogIfNecessary(/* isInterpreter= */ false, /* silent= */ true);
    if (LogManager.getContext(false) instanceof LoggerContext log
        && String.valueOf(log.getConfiguration().getConfigurationSource())
            .endsWith("log4j2-defaults.properties")) {
      log.setConfigLocation(
          URI.create(String.valueOf(SparkConnector.class.getResource("quiet.properties"))));
    }
  }

  static SparkConf settings(@Nullable String master, int threads) {
    SparkConf settings = new SparkConf();
    if (master != null) {
      settings.setMaster(master);
    }
    settings
        .setIfMissing("spark.master", "local[" + threads + "]")
        .setIfMissing("spark.app.name", "Verisim")
        .setIfMissing("spark.ui.enabled", "false")
        .set("spark.ui.showConsoleProgress", "false");
    if (ON_THIS_MACHINE.matcher(settings.get("spark.master")).matches()) {
      settings
          .setIfMissing("spark.driver.host", LOOPBACK)
          .setIfMissing("spark.driver.bindAddress", LOOPBACK)
          .setIfMissing("spark.executorEnv.SPARK_LOCAL_IP", LOOPBACK);
    }
    return settings;
  }

  /** Spark itself would try for a minute, and then say why only in its log. */
  private static void requireListening(String url) {
    List<MatchResult> masters = ADDRESS.matcher(url).results().toList();
    if (masters.stream().noneMatch(one -> answers(one.group(1), Integer.parseInt(one.group(2))))) {
      throw refusal(url, "no Spark master answers there");
    }
  }

  private static boolean answers(String host, int port) {
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
      return true;
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  private static InputException refusal(String url, String why) {
    return new InputException(
        Location.NOWHERE,
        "master '" + url + "': " + why + "; name one such as local[4] or spark://HOST:7077");
  }

  static String firstLine(Throwable failure) {
    return String.valueOf(failure.getMessage())
        .lines()
        .findFirst()
        .orElse("")
        .replaceAll("\\.$", "");
  }
}
