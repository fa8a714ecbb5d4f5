package org.degopt.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.degopt.formats.text.AtomicFile;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Does the runs of a campaign that its folder still lacks, and writes the tables and the report.
 */
public final class CampaignRunner {
  public static final String REPORT = "report.html";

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
    return Stream.of(Manifest.FILE, Logbook.RUNS, RunsCsv.FILE, REPORT)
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
    Campaign whole = Logbook.claim(folder, campaign, true);
    try (Logbook logbook = new Logbook(folder, shard.fileName())) {
      run(logbook, campaign.jobs(shard), cancelled, ended);
      return Standings.of(whole, logbook.runs());
    }
  }

  /** Does all that is missing; then merges the shards and reports on every solver of the folder. */
  public Standings runAndReport(BooleanSupplier cancelled, Consumer<Run> ended)
      throws IOException, InterruptedException {
    Campaign whole = Logbook.claim(folder, campaign, true);
    try (Logbook logbook = new Logbook(folder, Logbook.RUNS)) {
      run(logbook, campaign.jobs(Shard.WHOLE), cancelled, ended);
      return publish(Standings.of(whole, logbook.runs()), folder);
    }
  }

  /**
   * Runs nothing: merges the shards of a folder and reports.
   *
   * @param suite one that the folder must match, if any is given
   */
  public static Standings report(Path folder, @Nullable Suite suite) throws IOException {
    Manifest manifest =
        Manifest.read(folder)
            .orElseThrow(
                () ->
                    new InputException(
                        folder + ": it holds no " + Manifest.FILE + "; name a campaign's folder"));
    try (Logbook logbook = new Logbook(folder, Logbook.RUNS)) {
      Campaign campaign =
          suite != null
              ? Logbook.claim(folder, manifest.campaign(suite), false)
              : manifest.campaign(
                  manifest
                      .suite()
                      .orElseGet(
                          () ->
                              UnrecordedSuite.of(
                                  String.valueOf(folder.toAbsolutePath().normalize().getFileName()),
                                  manifest.instanceNames(),
                                  logbook.runs().values())));
      return publish(Standings.of(campaign, logbook.runs()), folder);
    }
  }

  private static Standings publish(Standings standings, Path folder) {
    AtomicFile.write(
        folder.resolve(Logbook.RUNS),
        out -> {
          for (JudgedRuns judged : standings.judgedRuns()) {
            for (Run run : judged.runs()) {
              out.write(judged.line(run));
            }
          }
        });
    AtomicFile.write(folder.resolve(RunsCsv.FILE), out -> RunsCsv.write(standings, out));
    AtomicFile.write(folder.resolve(REPORT), out -> out.write(new Report(standings).html()));
    return standings;
  }

  private void run(
      Logbook logbook, List<Campaign.Job> jobs, BooleanSupplier cancelled, Consumer<Run> ended)
      throws IOException, InterruptedException {
    List<Campaign.Job> missing =
        jobs.stream().filter(job -> !logbook.runs().containsKey(job.key())).toList();
    for (int i = 0; i < missing.size() && !cancelled.getAsBoolean(); i++) {
      Campaign.Job job = missing.get(i);
      state = new State(i, missing.size(), job.instance().name() + " " + job.entrant().label());
      Run run = new Supervisor(campaign, job).run(jvm, folder, cancelled).orElse(null);
      if (run != null) {
        Stream<Run> rivals =
            logbook.runs().values().stream()
                .filter(other -> other.key().instance().equals(run.key().instance()));
        JudgedRuns soFar =
            new JudgedRuns(job.instance(), Stream.concat(rivals, Stream.of(run)).toList());
        logbook.append(run, soFar.line(run));
        ended.accept(run);
      }
    }
  }
}
