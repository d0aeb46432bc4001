package org.verisim.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One call of the command line, in this process. */
record Run(int status, String out, String err) {
  static Run verisim(Object... args) {
    return on(false, args);
  }

  static Run on(boolean terminal, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new Terminal(new PrintWriter(out), new PrintWriter(err), terminal),
            Stream.of(args).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  /** A file of the example of that name. */
  static Path example(String name, String extension) {
    return Path.of(System.getProperty("verisim.root"), "examples", name, name + "." + extension);
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
