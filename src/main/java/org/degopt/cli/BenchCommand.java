package org.degopt.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.degopt.bench.Campaign;
import org.degopt.bench.CampaignRunner;
import org.degopt.bench.Entrant;
import org.degopt.bench.Run;
import org.degopt.bench.Shard;
import org.degopt.bench.Slurm;
import org.degopt.bench.Standings;
import org.degopt.bench.Suite;
import org.degopt.bench.SuiteInstance;
import org.degopt.formats.text.Json;
import org.degopt.graph.InputException;
import org.degopt.outside.Catalog;
import org.degopt.solver.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench",
    header = {
      "Compares solvers on a suite, and writes a report. The same command resumes.",
      "",
      "  degopt bench smoke --out results",
      "  degopt bench suite.json --solvers auto,cpsat:plain,cpsat:strong --time-limit 10 --out"
          + " results",
      "  degopt bench suite.json --out results --slurm 20",
      "  degopt bench results --report-only",
      ""
    })
final class BenchCommand implements Callable<Integer> {
  private static final Path DEFAULT_OUT = Path.of("bench-results");

  private final Terminal terminal;
  private final Toolkit toolkit;

  @Mixin SearchOptions search;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "SUITE",
      description =
          "A suite file, or smoke, scaling or general. With --report-only, a campaign's folder will"
              + " do.")
  String suiteName = "";

  @Option(
      names = "--solvers",
      split = ",",
      paramLabel = "ENTRY",
      order = 1,
      description =
          "Entries like cpsat or cpsat:plain:threads=2:seed=7. Default: the suite's. New ones are"
              + " added to the campaign in --out.")
  List<String> entries = new ArrayList<>();

  @Option(
      names = "--groups",
      split = ",",
      paramLabel = "NAME",
      order = 2,
      description = "Only these groups of the suite.")
  List<String> groups = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 3,
      description = "The folder for runs.jsonl, runs.csv and report.html. Default bench-results.")
  Path out = DEFAULT_OUT;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      order = 4,
      description = "Runs of each solver on each instance, with successive seeds. Default 1.")
  int repeats = 1;

  @Option(
      names = "--memory-limit",
      paramLabel = "MB",
      order = 25,
      description = "For each run's process; three quarters are heap. Default 4096.")
  int memoryLimit = 4096;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      order = 26,
      description = "Do only slice I of N, counted from 1, into its own file.")
  @Nullable String shard;

  @Option(
      names = "--slurm",
      paramLabel = "N",
      order = 27,
      description = "Submit N shards as a job array, and a job that reports.")
  @Nullable Integer slurm;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      order = 28,
      description = "An option for sbatch, such as --partition=short. May be repeated.")
  List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--report-only",
      order = 29,
      description = "Run nothing; merge the shards and report. It needs only the folder.")
  boolean reportOnly;

  @Option(names = "--json", order = 30, description = "Print one JSON object.")
  boolean json;

  BenchCommand(Terminal terminal, Toolkit toolkit) {
    this.terminal = terminal;
    this.toolkit = toolkit;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (Stream.of(shard != null, slurm != null, reportOnly).filter(given -> given).count() > 1) {
      throw new InputException("give only one of --shard, --slurm and --report-only");
    }
    if (reportOnly) {
      return report();
    }
    if (suiteName.isEmpty()) {
      throw new InputException("name a suite: a file, or smoke, scaling or general");
    }
    Suite suite = suite();
    Catalog catalog = search.external.extend(toolkit.catalog());
    List<Entrant> entrants =
        (entries.isEmpty() ? suite.solvers() : entries)
            .stream().map(entry -> entrant(entry.strip(), catalog)).toList();
    Campaign campaign =
        new Campaign(
            suite,
            entrants,
            repeats,
            SearchOptions.duration(Objects.requireNonNullElse(search.timeLimit, suite.timeLimit()))
                    .toNanos()
                / 1e9,
            memoryLimit,
            search.certify);
    return slurm != null ? submit(campaign, slurm) : run(campaign);
  }

  private int report() throws IOException {
    boolean namesFolder =
        !suiteName.isEmpty() && out.equals(DEFAULT_OUT) && Files.isDirectory(Path.of(suiteName));
    Path folder = namesFolder ? Path.of(suiteName) : out;
    Standings standings =
        CampaignRunner.report(folder, suiteName.isEmpty() || namesFolder ? null : suite());
    return print(standings, folder.resolve(CampaignRunner.REPORT), standings.missing() > 0);
  }

  private Suite suite() {
    Suite whole = Suite.read(suiteName);
    refuseOverwrites(whole);
    return whole.only(groups);
  }

  private Entrant entrant(String entry, Catalog catalog) {
    Entrant entrant = Entrant.parse(entry, search.model, search.settings());
    return entrant.runAs(
        Catalog.description(catalog.solver(entrant.solver(), entrant.model())).orElse(""),
        Objects.requireNonNullElse(search.external.file, ""));
  }

  private void refuseOverwrites(Suite suite) {
    Overwrites.refuse(
        Stream.concat(
                Stream.of(Path.of(suiteName)),
                suite.instances().stream().flatMap(SuiteInstance::files))
            .distinct()
            .map(file -> new Overwrites.Use("the suite's", file))
            .toList(),
        CampaignRunner.outputs(out).stream()
            .map(file -> new Overwrites.Use("--out", file))
            .toList());
  }

  private int run(Campaign campaign) throws IOException {
    CampaignRunner bench = new CampaignRunner(campaign, out, toolkit.jvm());
    BooleanSupplier cancelled = terminal.listenForInterrupt();
    Consumer<Run> ended =
        run ->
            terminal.log(
                "%d/%d %s %s: %s, %s"
                    .formatted(
                        bench.state().done() + 1,
                        bench.state().total(),
                        run.key().instance(),
                        run.key().solver(),
                        Text.status(run.result()),
                        Text.seconds(run.result().seconds())));
    long started = System.nanoTime();
    Standings standings =
        terminal.withStatus(
            () ->
                Text.bar(
                        bench.state().done(),
                        bench.state().total(),
                        (System.nanoTime() - started) / 1e9)
                    + "  "
                    + bench.state().current(),
            () ->
                Workers.join(
                    Workers.start(
                        () ->
                            shard != null
                                ? bench.runShard(Shard.parse(shard), cancelled, ended)
                                : bench.runAndReport(cancelled, ended))));
    return shard != null
        ? print(standings, out.resolve(Shard.parse(shard).fileName()), cancelled.getAsBoolean())
        : print(standings, out.resolve(CampaignRunner.REPORT), standings.missing() > 0);
  }

  private int print(Standings standings, Path written, boolean unfinished) throws IOException {
    BenchSummary summary = new BenchSummary(standings, written);
    terminal.print(json ? summary.json().toString() : summary.text());
    return !standings.disagreements().isEmpty()
        ? Exit.REFUTED
        : unfinished ? Exit.INCONCLUSIVE : Exit.ANSWERED;
  }

  private int submit(Campaign campaign, int shards) throws IOException, InterruptedException {
    List<String> program =
        new ArrayList<>(
            List.of(
                Main.class.getName(),
                "bench",
                suiteName,
                "--out",
                out.toString(),
                "--solvers",
                campaign.entrants().stream().map(Entrant::label).collect(joining(",")),
                "--threads",
                "" + search.threads,
                "--seed",
                "" + search.seed,
                "--time-limit",
                "" + campaign.timeLimit(),
                "--memory-limit",
                "" + memoryLimit,
                "--repeats",
                "" + repeats));
    program.addAll(search.solverFlags());
    if (search.certify) {
      program.add("--certify");
    }
    if (!groups.isEmpty()) {
      program.addAll(List.of("--groups", String.join(",", groups)));
    }
    Slurm.Submission jobs = Slurm.submit(campaign, out, shards, toolkit.jvm(), program, sbatch);
    Json answer =
        Json.document().put("array_job", jobs.arrayJob()).put("report_job", jobs.reportJob());
    jobs.cluster().ifPresent(name -> answer.put("cluster", name));
    terminal.print(
        json
            ? answer.toString()
            : "submitted %d shards as job %s%s; job %s will then write %s\n"
                .formatted(
                    shards,
                    jobs.arrayJob(),
                    jobs.cluster().map(name -> " on cluster " + name).orElse(""),
                    jobs.reportJob(),
                    out.resolve(CampaignRunner.REPORT)));
    return Exit.ANSWERED;
  }
}
