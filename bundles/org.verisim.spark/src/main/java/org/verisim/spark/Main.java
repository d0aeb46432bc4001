package org.verisim.spark;

/** The command line with Spark as its default engine, for {@code spark-submit} and the launcher. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    System.setProperty("verisim.engine", "spark");
    Class<?> commandLine;
    try {
      commandLine = ProductLoader.INSTANCE.loadClass("org.verisim.cli.Main");
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      System.err.println(
          "verisim.jar is missing; put it beside verisim-spark.jar, or name it with --jars");
      System.exit(2);
      return;
    }
    Thread.currentThread().setContextClassLoader(ProductLoader.INSTANCE);
    commandLine.getMethod("main", String[].class).invoke(null, (Object) args);
  }
}
