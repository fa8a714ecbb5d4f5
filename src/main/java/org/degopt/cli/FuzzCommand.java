package org.degopt.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.degopt.crosscheck.Replay;
import org.degopt.formats.answer.ResultJson;
import org.degopt.formats.host.HostReader;
import org.degopt.formats.host.ReadOptions;
import org.degopt.formats.text.Json;
import org.degopt.formats.text.Quoting;
import org.degopt.fuzz.Fuzzer;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.outside.Catalog;
import org.degopt.problem.Instance;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.problem.Verdict;
import org.degopt.solver.auto.Solvers;
import org.degopt.solver.model.Formulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "fuzz",
    header = {
      "Puts random instances through every solver, and shrinks a disagreement.",
      "",
      "  degopt fuzz --seed 1 --count 1000",
      ""
    })
final class FuzzCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Toolkit toolkit;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The source of the instances. Default 0.")
  long seed;

  @Option(names = "--count", paramLabel = "N", description = "How many instances. Default 1000.")
  long count = 1000;

  @Option(
      names = "--max-edges",
      paramLabel = "N",
      description =
          "The most edges in an instance. Default 12, at most 1000; brute force takes 26.")
  int maxEdges = 12;

  @Option(
      names = "--solvers",
      split = ",",
      paramLabel = "NAME",
      description = "Default: all built-in ones.")
  List<String> names = new ArrayList<>();

  @Mixin ExternalOptions external;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many instances at once. Default: one for each core.")
  int threads = Settings.DEFAULT.threads();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each solver run. Default 10.")
  double timeLimit = 10;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where a disagreement is saved. Default: the current folder.")
  Path out = Path.of("");

  @Option(
      names = "--replay",
      paramLabel = "FILE",
      description = "Run the trial of --seed on this saved instance.")
  @Nullable String replay;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  FuzzCommand(Terminal terminal, Toolkit toolkit) {
    this.terminal = terminal;
    this.toolkit = toolkit;
  }

  @Override
  public Integer call() throws IOException {
    if (count < 1 || maxEdges < 1 || maxEdges > 1000) {
      throw new InputException("--count must be at least 1, and --max-edges in 1..1000");
    }
    Catalog catalog = external.extend(toolkit.catalog());
    Function<Formulation, List<Solver>> solvers =
        model -> names.isEmpty() ? Solvers.all(model) : catalog.solvers(names, model);
    Fuzzer fuzzer =
        new Fuzzer(
            solvers,
            Settings.DEFAULT
                .withSeed(seed)
                .withThreads(threads)
                .withTimeLimit(SearchOptions.duration(timeLimit))
                .cancelWhen(terminal.listenForInterrupt()));
    long started = System.nanoTime();
    Fuzzer.Tally tally =
        replay != null
            ? fuzzer.replay(saved(replay))
            : terminal.withStatus(
                () ->
                    Text.bar(
                        fuzzer.tally().instances(), count, (System.nanoTime() - started) / 1e9),
                () -> fuzzer.run(count, maxEdges));
    double seconds = (System.nanoTime() - started) / 1e9;
    Fuzzer.Failure failure = tally.failure();
    boolean whole =
        tally.confirmed() + tally.certified() > 0 && (replay != null || tally.instances() == count);
    Verdict verdict =
        failure != null ? Verdict.REFUTED : whole ? Verdict.CONFIRMED : Verdict.INCONCLUSIVE;
    Json answer =
        Json.document()
            .put("verdict", verdict)
            .put("seed", seed)
            .put("instances", tally.instances())
            .put("confirmed", tally.confirmed())
            .put("certified", tally.certified())
            .put("proofs", tally.proofs())
            .putSeconds("seconds", seconds);
    String text =
        "%d instances in %s, %d confirmed by two independent solvers, %d certified\nproofs: %s\n"
            .formatted(
                tally.instances(),
                Text.seconds(seconds),
                tally.confirmed(),
                tally.certified(),
                tally.proofs().entrySet().stream()
                    .map(proved -> proved.getKey() + " " + proved.getValue())
                    .collect(joining(", ")));
    String finding = failure == null ? "no disagreement\n" : save(failure, answer);
    terminal.print(json ? answer.toString() : text + finding);
    return Exit.of(verdict);
  }

  private static Instance saved(String file) {
    Instance instance = HostReader.read(file, ReadOptions.DEFAULT).instance();
    if (instance == null) {
      throw new InputException(
          file + ": this is a host alone; --replay takes a file that fuzz or check saved");
    }
    return instance;
  }

  private String save(Fuzzer.Failure failure, Json answer) {
    Host host = failure.instance().host();
    Path file =
        replay != null
            ? Path.of(replay)
            : Replay.saveInstance(out, failure.instance(), failure.outcome().judgement());
    List<String> command =
        new ArrayList<>(
            List.of(
                "./degopt",
                "fuzz",
                "--replay",
                file.toString(),
                "--seed",
                Long.toString(failure.seed())));
    if (!names.isEmpty()) {
      command.addAll(List.of("--solvers", String.join(",", names)));
    }
    command.addAll(external.flags());
    answer
        .put("reason", failure.outcome().fault())
        .put("host", ResultJson.host(host))
        .put("replay_file", file)
        .put("replay", Quoting.shell(command));
    return "on %d vertices and %d edges, %s\nreplay it with: %s\n"
        .formatted(host.order(), host.size(), failure.outcome().fault(), Quoting.shell(command));
  }
}
