package org.degopt.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.InputException;

/**
 * Submits a campaign as a job array of shards, and a job that merges and reports once they have
 * ended.
 */
public final class Slurm {
  /** What a job may need beyond its runs' own limits, for the parent JVM and for reading hosts. */
  private static final int SPARE_MEGABYTES = 512;

  private static final int SPARE_SECONDS_PER_RUN = 30;

  /** The ids of the two jobs. */
  public record Submission(String arrayJob, String reportJob) {}

  private Slurm() {}

  /**
   * Submits the jobs.
   *
   * @param program the main class, then the arguments that state this campaign
   * @param options more options for sbatch, which override ours
   */
  public static Submission submit(
      Campaign campaign,
      Path folder,
      int shards,
      Jvm jvm,
      List<String> program,
      List<String> options)
      throws IOException, InterruptedException {
    Path absolute = folder.toAbsolutePath();
    if (shards < 1) {
      throw new InputException("--slurm needs at least 1 shard");
    }
    if (absolute.toString().contains("\\")) {
      throw new InputException(
          "Slurm cannot write its logs to a path with a backslash; choose another --out");
    }
    Logbook.claim(folder, campaign, true);
    List<String> command =
        new ArrayList<>(
            jvm.command(program.get(0), List.of("-Xmx" + SPARE_MEGABYTES * 3 / 4 + "m")));
    command.addAll(program.subList(1, program.size()));
    String script =
        "#!/bin/sh\ncd "
            + Quoting.shell(Path.of("").toAbsolutePath().toString())
            + " || exit 2\nexec "
            + Quoting.shell(command);
    String logs = "--output=" + absolute.toString().replace("%", "%%") + "/slurm-";
    int threads = campaign.entrants().stream().mapToInt(Entrant::threads).max().orElse(1);
    List<String> array =
        new ArrayList<>(
            List.of(
                "--job-name=degopt-bench",
                "--array=1-" + shards,
                "--cpus-per-task=" + threads,
                "--mem=" + (campaign.memoryLimit() + SPARE_MEGABYTES),
                logs + "%A_%a.log"));
    if (campaign.timeLimit() > 0) {
      array.add(
          "--time="
              + (long)
                  Math.ceil(
                      campaign.jobs(new Shard(1, shards)).size()
                              * (campaign.timeLimit() + SPARE_SECONDS_PER_RUN)
                              / 60
                          + 1));
    }
    String arrayJob =
        sbatch(array, options, script + " --shard \"$SLURM_ARRAY_TASK_ID/" + shards + "\"\n");
    return new Submission(
        arrayJob,
        sbatch(
            List.of(
                "--job-name=degopt-report",
                "--dependency=afterany:" + arrayJob,
                "--mem=" + SPARE_MEGABYTES,
                logs + "%j.log"),
            options,
            script + " --report-only\n"));
  }

  private static String sbatch(List<String> ours, List<String> theirs, String script)
      throws IOException, InterruptedException {
    Process sbatch;
    try {
      sbatch =
          new ProcessBuilder(
                  Stream.of(List.of("sbatch", "--parsable"), ours, theirs)
                      .flatMap(List::stream)
                      .toList())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      throw new InputException(
          "--slurm needs sbatch on the PATH; elsewhere, run each --shard I/N yourself", e);
    }
    try (Writer in = sbatch.outputWriter(UTF_8)) {
      in.write(script);
    }
    String answer = new String(sbatch.getInputStream().readAllBytes(), UTF_8).strip();
    Matcher id = Pattern.compile("(?m)^(\\d+)(;.*)?$").matcher(answer);
    if (sbatch.waitFor() != 0 || !id.find()) {
      throw new InputException(
          "Slurm refused the job: " + answer.replace('\n', ' ') + "; adjust it with --sbatch");
    }
    return id.group(1);
  }
}
