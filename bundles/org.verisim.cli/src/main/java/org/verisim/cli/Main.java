package org.verisim.cli;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.verisim.run.domain.WarmUp;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;

/** Finds the command and runs it. */
@Command(
    name = "verisim",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    description = "Generates graphs and models that are valid, lifelike and varied.",
    footer = {
      "",
      "Example:",
      "  verisim generate shop.ecore --constraints shop.vql --nodes 1000 --out models",
      "",
      "'verisim COMMAND --help' describes a command.",
      "",
      "Exit status: 0 done; 1 violations found; 2 bad input or usage; 3 proved",
      "unsatisfiable; 4 time, memory or attempts ran out; 70 a bug in Verisim."
    })
public final class Main {
  private static final int SECONDS_TO_STOP = 10;

  private Main() {}

  private static Map<String, Supplier<Object>> commands() {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("generate", GenerateCommand::new);
    commands.put("run", RunCommand::new);
    commands.put("check", CheckCommand::new);
    commands.put("learn", LearnCommand::new);
    commands.put("compare", CompareCommand::new);
    commands.put("normalize", NormalizeCommand::new);
    commands.put("digraph", DigraphCommand::new);
    commands.put("kg", KnowledgeGraphCommand::new);
    commands.put("dataset", DatasetCommand::new);
    commands.put("lsp", LspCommand::new);
    commands.put(CompletionCommand.NAME, CompletionCommand::new);
    return commands;
  }

  public static void main(String[] args) {
    if (Stream.of(args).anyMatch(word -> word.startsWith("--constraints"))) {
      WarmUp.start();
    }
    // Picocli would load these types for converters that no option needs.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Terminal terminal = Terminal.system();
    CountDownLatch finished = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(terminal, finished)));
    int status;
    try {
      status = run(terminal, args);
    } finally {
      finished.countDown();
    }
    System.exit(status);
  }

  /** On Ctrl-C, lets the command tidy up and say what it kept. */
  private static void stop(Terminal terminal, CountDownLatch finished) {
    terminal.interrupt();
    try {
      if (!finished.await(SECONDS_TO_STOP, SECONDS)) {
        terminal.tell("interrupted");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A parser that knows at least the command that the arguments call. */
  static CommandLine parser(String... args) {
    CommandLine line = new CommandLine(new Main());
    Map<String, Supplier<Object>> commands = commands();
    // Picocli reads a command by reflection, which is slow: show it only the one that is called.
    if (args.length > 0
        && commands.containsKey(args[0])
        && !args[0].equals(CompletionCommand.NAME)) {
      commands.keySet().retainAll(List.of(args[0]));
    }
    commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
    OptionConverters.register(line);
    return line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  static int run(Terminal terminal, String... args) {
    FailureHandler failures = new FailureHandler(terminal, List.of(args).contains("--json"));
    CommandLine line = parser(args);
    line.setOut(terminal.out())
        .setErr(terminal.err())
        .setParameterExceptionHandler((error, unused) -> failures.usage(error))
        .setExecutionStrategy(parsed -> execute(parsed, terminal, failures));
    try {
      return line.execute(args);
    } finally {
      terminal.flush();
    }
  }

  private static int execute(ParseResult parsed, Terminal terminal, FailureHandler failures) {
    List<CommandLine> path = parsed.asCommandLineList();
    CommandLine called = path.get(path.size() - 1);
    if (path.stream().anyMatch(c -> c.isUsageHelpRequested() || c.isVersionHelpRequested())) {
      return new RunLast().execute(parsed);
    }
    if (!(called.getCommand() instanceof Subcommand command)) {
      called.usage(terminal.err());
      return ExitCode.BAD_INPUT;
    }
    try {
      return command.execute(terminal);
    } catch (CommandLine.ParameterException e) {
      return failures.usage(e);
    } catch (RuntimeException | Error e) {
      return failures.report(e);
    }
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"verisim " + (version == null ? "(development)" : version)};
    }
  }
}
