package org.degopt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.degopt.solver.Versions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The degopt program. */
@Command(
    name = "degopt",
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    versionProvider = Main.Version.class,
    header = {
      "Finds the spanning subgraph of a host graph with the best sum of f(degree).",
      "",
      "  degopt solve named:karate --f d --allow 0,3        the largest cubic subgraph",
      "  degopt solve graph.txt --f '-(d-1)^2' --out m.csv  a maximum matching, saved",
      "  degopt check K31 --f '(7*d*d+3*d)%%23'              one optimum from several solvers",
      "  degopt solve --help                                the flags of a command",
      ""
    })
public final class Main {
  /** degopt's version, then those of the back ends. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return Versions.all().entrySet().stream()
          .sorted(Comparator.comparing(part -> !part.getKey().equals("degopt")))
          .map(part -> part.getKey() + " " + part.getValue())
          .toArray(String[]::new);
    }
  }

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      order = 98,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      order = 99,
      description = "Show the versions of degopt and its back ends.")
  boolean version;

  private final Terminal terminal;
  private final Toolkit toolkit;

  private Main(Terminal terminal, Toolkit toolkit) {
    this.toolkit = toolkit;
    this.terminal = terminal;
  }

  public static void main(String[] arguments) {
    // Made now, since there may be no memory left when it is needed.
    byte[] lastWords =
        "degopt: Java could not run the program; give it more memory, as in DEGOPT_OPTS=-Xmx1g\n"
            .getBytes(UTF_8);
    PrintStream err = System.err;
    try {
      Locale.setDefault(Locale.ROOT);
      Terminal terminal = Terminal.system();
      CompletableFuture<Integer> exitCode = new CompletableFuture<>();
      Runtime.getRuntime().addShutdownHook(new Thread(new Interruption(terminal, exitCode)));
      int code = run(arguments, terminal, Toolkit.BUILT_IN);
      exitCode.complete(code);
      System.exit(code);
    } catch (RuntimeException | Error e) {
      err.write(lastWords, 0, lastWords.length);
      err.println(e);
    } finally {
      // Left to itself, the JVM would exit with 1, which means "refuted".
      Runtime.getRuntime().halt(Exit.INTERNAL_ERROR);
    }
  }

  /** Runs one command line, and returns its exit code. */
  static int run(String[] arguments, Terminal terminal, Toolkit toolkit) {
    try {
      int code = new Main(terminal, toolkit).parser(arguments).execute(arguments);
      terminal.out().flush();
      return code;
    } catch (IOException | RuntimeException | Error e) {
      return Exit.report(e, terminal);
    }
  }

  private CommandLine parser(String[] arguments) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("solve", () -> new SolveCommand(terminal));
    commands.put("check", () -> new CheckCommand(terminal, toolkit));
    commands.put("verify", () -> new VerifyCommand(terminal));
    commands.put("theorems", () -> new TheoremsCommand(terminal));
    commands.put("polytope", () -> new PolytopeCommand(terminal));
    commands.put("bench", () -> new BenchCommand(terminal, toolkit));
    commands.put("fuzz", () -> new FuzzCommand(terminal, toolkit));
    commands.put("export", () -> new ExportCommand(terminal));
    commands.put("info", () -> new InfoCommand(terminal));
    commands.put("completion", () -> new CompletionCommand(terminal, () -> parser(new String[0])));
    // Reflecting on every command would be a fifth of the start-up time.
    if (arguments.length > 0 && commands.containsKey(arguments[0])) {
      commands.keySet().retainAll(Set.of(arguments[0]));
    }
    CommandLine parser = new CommandLine(this);
    commands.forEach((name, command) -> parser.addSubcommand(name, command.get()));
    return parser
        .setOut(new PrintWriter(terminal.out()))
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setAllowOptionsAsOptionParameters(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setInterpolateVariables(false)
        .setExecutionStrategy(this::execute)
        .setParameterExceptionHandler((e, line) -> Exit.reportUsage(e, terminal))
        .setExecutionExceptionHandler((e, command, parsed) -> Exit.report(e, terminal));
  }

  private int execute(CommandLine.ParseResult line) {
    Integer helped = CommandLine.executeHelpRequest(line);
    if (helped != null) {
      return helped;
    }
    try {
      Overwrites.refuse(line);
    } catch (RuntimeException e) {
      return Exit.report(e, terminal);
    }
    return new CommandLine.RunLast().execute(line);
  }
}
