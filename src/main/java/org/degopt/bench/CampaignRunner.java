package org.degopt.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.degopt.formats.text.AtomicFile;
import org.degopt.formats.text.Json;
import org.degopt.formats.text.Table;
import org.degopt.problem.Confirmation;

/**
 * Does the runs of a campaign that its folder still lacks, and writes the tables and the report.
 */
public final class CampaignRunner {
  private static final String TABLE = "runs.csv";
  private static final String REPORT = "report.html";

  private static final List<String> CSV_COLUMNS =
      List.of(
          "instance",
          "group",
          "solver",
          "repeat",
          "stop",
          "status",
          "value",
          "bound",
          "seconds",
          "cpu_seconds",
          "peak_memory_mb",
          "model",
          "threads",
          "seed",
          "time_limit",
          "memory_limit_mb",
          "hardware",
          "message");

  /**
   * How far the runs have got.
   *
   * @param done how many of this process's runs have ended
   * @param total how many it has to do
   * @param current the run in hand
   */
  public record State(int done, int total, String current) {}

  private final Campaign campaign;
  private final Path folder;
  private final Jvm jvm;
  private volatile State state = new State(0, 0, "");

  public CampaignRunner(Campaign campaign, Path folder, Jvm jvm) {
    this.campaign = campaign;
    this.folder = folder;
    this.jvm = jvm;
  }

  /** Returns the files that a campaign may replace in its folder. */
  public static List<Path> outputs(Path folder) {
    return List.of(Logbook.MANIFEST, Logbook.RUNS, TABLE, REPORT).stream()
        .map(folder::resolve)
        .toList();
  }

  /** Returns the state, from any thread. */
  public State state() {
    return state;
  }

  /** Does what is missing of one shard, into that shard's file. */
  public Standings runShard(Shard shard, BooleanSupplier cancelled, Consumer<Run> ended)
      throws IOException, InterruptedException {
    Logbook.claim(folder, campaign, true);
    try (Logbook logbook = new Logbook(folder, shard.fileName())) {
      return run(logbook, campaign.jobs(shard), cancelled, ended);
    }
  }

  /**
   * Does all that is missing, or nothing if only a report is wanted; then merges the shards and
   * reports.
   */
  public Standings runAndReport(boolean reportOnly, BooleanSupplier cancelled, Consumer<Run> ended)
      throws IOException, InterruptedException {
    Logbook.claim(folder, campaign, !reportOnly);
    try (Logbook logbook = new Logbook(folder, Logbook.RUNS)) {
      Standings standings =
          run(logbook, reportOnly ? List.of() : campaign.jobs(Shard.WHOLE), cancelled, ended);
      AtomicFile.write(
          folder.resolve(Logbook.RUNS),
          out -> {
            for (JudgedRuns judged : standings.judgedRuns()) {
              for (Run run : judged.runs()) {
                out.write(judged.line(run));
              }
            }
          });
      AtomicFile.write(folder.resolve(TABLE), out -> writeCsv(standings, out));
      AtomicFile.write(folder.resolve(REPORT), out -> out.write(new Report(standings).html()));
      return standings;
    }
  }

  private Standings run(
      Logbook logbook, List<Campaign.Job> jobs, BooleanSupplier cancelled, Consumer<Run> ended)
      throws IOException, InterruptedException {
    List<Campaign.Job> missing =
        jobs.stream().filter(job -> !logbook.runs().containsKey(job.key())).toList();
    for (int i = 0; i < missing.size() && !cancelled.getAsBoolean(); i++) {
      Campaign.Job job = missing.get(i);
      state = new State(i, missing.size(), job.benchmark().name() + " " + job.entrant().label());
      Run run = new Supervisor(campaign, job).run(jvm, folder, cancelled).orElse(null);
      if (run != null) {
        Stream<Run> rivals =
            logbook.runs().values().stream()
                .filter(other -> other.key().instance().equals(run.key().instance()));
        JudgedRuns soFar =
            new JudgedRuns(job.benchmark(), Stream.concat(rivals, Stream.of(run)).toList());
        logbook.append(run, soFar.line(run));
        ended.accept(run);
      }
    }
    return Standings.of(campaign, logbook.runs());
  }

  private static void writeCsv(Standings standings, Writer out) throws IOException {
    Table.writeRow(
        out,
        Stream.concat(
                CSV_COLUMNS.stream(),
                Stream.of(
                    "vertices",
                    "edges",
                    "methods",
                    "verdict",
                    "reason",
                    "format",
                    "certified",
                    "confirmed_by"))
            .toList());
    for (JudgedRuns judged : standings.judgedRuns()) {
      for (Run run : judged.runs()) {
        JsonNode host = run.details().path("host");
        Stream<Object> recorded =
            Stream.concat(
                    CSV_COLUMNS.stream().map(run.details()::path),
                    Stream.of(host.path("vertices"), host.path("edges")))
                .map(cell -> cell.isNumber() ? cell.decimalValue() : cell.asText(""));
        Table.writeRow(
            out,
            Stream.concat(
                    recorded,
                    Stream.of(
                        String.join(" ", run.result().methods()),
                        judged.verdict(run),
                        judged.reason(run),
                        Json.FORMAT,
                        run.result().isCertified(),
                        judged.confirmedBy(run).stream()
                            .map(Confirmation::toString)
                            .collect(Collectors.joining(" "))))
                .toList());
      }
    }
  }
}
