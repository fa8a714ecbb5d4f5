package org.degopt.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.bench.SbatchOption.Reach;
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

  private static final int REPORT_MINUTES = 5;
  private static final int REPORTED_RUNS_PER_MINUTE = 600;
  private static final Pattern JOB = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?$");

  /** The ids of the two jobs, and their cluster if sbatch names one. */
  public record Submission(String arrayJob, String reportJob, Optional<String> cluster) {}

  /** A job that sbatch took. The exit code is the job's own, if sbatch waited for it. */
  private record Job(String id, Optional<String> cluster, int exit) {}

  private Slurm() {}

  /**
   * Submits the jobs.
   *
   * @param program the main class, then the arguments that state this campaign
   * @param options more words for sbatch, whose options replace ours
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
    List<SbatchOption> theirs = SbatchOption.parse(options);
    theirs.forEach(option -> check(option, shards));
    Logbook.claim(folder, campaign, true);
    String script = script(jvm, program);
    String logs = absolute.toString().replace("%", "%%") + "/slurm-";
    Job array =
        sbatch(
            Reach.SHARDS,
            arrayOptions(campaign, shards, logs),
            theirs,
            script + " --shard \"$SLURM_ARRAY_TASK_ID/" + shards + "\"\n");
    Job report = submitReport(campaign, array, logs, theirs, script + " --report-only\n");
    if (report.exit != 0) {
      throw new InputException(
          "the shards ran as job %s, and the report job ended with code %s; see %s"
              .formatted(array.id, report.exit, folder.resolve("slurm-" + report.id + ".log")));
    }
    return new Submission(array.id, report.id, array.cluster);
  }

  private static void check(SbatchOption option, int shards) {
    if (option.reach() == Reach.REFUSED) {
      throw new InputException(
          "with --" + option.name() + ", sbatch would not submit the campaign; leave it out");
    }
    if (option.name().equals("array")) {
      // What follows a colon is a step, and what follows a percent sign is how many run at once.
      String indexes = String.valueOf(option.value()).replaceAll("[:%]\\d+|[\\[\\]]", "");
      if (!Stream.of(indexes.split("[,-]", -1))
          .mapToInt(index -> index.matches("\\d{1,9}") ? Integer.parseInt(index) : 0)
          .allMatch(index -> index >= 1 && index <= shards)) {
        throw new InputException(
            "%s must name shards from 1 to %s, as in --array=1-%2$s%%4".formatted(option, shards));
      }
    }
  }

  /** Returns a script that the last arguments of the program will complete. */
  private static String script(Jvm jvm, List<String> program) {
    List<String> command =
        new ArrayList<>(
            jvm.command(program.get(0), List.of("-Xmx" + SPARE_MEGABYTES * 3 / 4 + "m")));
    command.addAll(program.subList(1, program.size()));
    return "#!/bin/sh\ncd "
        + Quoting.shell(Path.of("").toAbsolutePath().toString())
        + " || exit 2\nexec "
        + Quoting.shell(command);
  }

  private static List<SbatchOption> arrayOptions(Campaign campaign, int shards, String logs) {
    int threads = campaign.entrants().stream().mapToInt(Entrant::threads).max().orElse(1);
    List<SbatchOption> options =
        new ArrayList<>(
            List.of(
                option("job-name", "degopt-bench"),
                option("array", "1-" + shards),
                option("cpus-per-task", threads),
                option("mem", campaign.memoryLimit() + SPARE_MEGABYTES),
                option("output", logs + "%A_%a.log")));
    if (campaign.timeLimit() > 0) {
      int runs = campaign.jobs(new Shard(1, shards)).size();
      double seconds = runs * (campaign.timeLimit() + SPARE_SECONDS_PER_RUN);
      options.add(option("time", (long) Math.ceil(seconds / 60 + 1)));
    }
    return options;
  }

  private static Job submitReport(
      Campaign campaign, Job array, String logs, List<SbatchOption> theirs, String script)
      throws IOException, InterruptedException {
    // The user's own limit may be all that the partition allows.
    long minutes =
        theirs.stream()
            .filter(option -> option.name().equals("time"))
            .mapToLong(option -> minutes(String.valueOf(option.value())))
            .filter(limit -> limit > 0)
            .reduce(
                REPORT_MINUTES + campaign.jobs(Shard.WHOLE).size() / REPORTED_RUNS_PER_MINUTE,
                Math::min);
    List<SbatchOption> ours =
        List.of(
            option("job-name", "degopt-report"),
            option("dependency", "afterany:" + array.id),
            option("mem", SPARE_MEGABYTES),
            option("time", minutes),
            option("output", logs + "%j.log"));
    // The array's id means something only on the cluster that took it.
    List<SbatchOption> pinned = new ArrayList<>(theirs);
    array.cluster.ifPresent(
        name -> {
          pinned.removeIf(option -> option.name().equals("clusters"));
          pinned.add(option("clusters", name));
        });
    try {
      return sbatch(Reach.REPORT, ours, pinned, script);
    } catch (InputException | IOException e) {
      throw new InputException(
          "the shards were submitted as job %s%s, but no report will follow. %s. When they have ended, give --report-only in place of --slurm; to stop them, run scancel %s%1$s"
              .formatted(
                  array.id,
                  array.cluster.map(name -> " on cluster " + name).orElse(""),
                  e.getMessage(),
                  array.cluster.map(name -> "--clusters=" + name + " ").orElse("")),
          e);
    }
  }

  /** Returns one of Slurm's times in minutes, rounded up, or 0 if it sets no limit. */
  private static long minutes(String time) {
    if (!time.matches("(\\d{1,9}-)?\\d{1,9}(:\\d{1,9}){0,2}")) {
      return 0;
    }
    long[] units = {86_400, 3_600, 60, 1};
    String[] parts = time.split("[-:]", -1);
    int first = time.contains("-") ? 0 : parts.length == 3 ? 1 : 2;
    long seconds =
        IntStream.range(0, parts.length)
            .mapToLong(i -> Long.parseLong(parts[i]) * units[first + i])
            .sum();
    return (seconds + 59) / 60;
  }

  /** Submits the shards or the report, with those of the user's options that are for it. */
  private static Job sbatch(
      Reach job, List<SbatchOption> ours, List<SbatchOption> theirs, String script)
      throws IOException, InterruptedException {
    Predicate<SbatchOption> reaches =
        option -> option.reach() == job || option.reach() == Reach.BOTH;
    List<SbatchOption> given = theirs.stream().filter(reaches).toList();
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    Stream.concat(
            ours.stream().filter(our -> given.stream().noneMatch(their -> their.replaces(our))),
            given.stream())
        .forEach(option -> command.add(option.toString()));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder
        .environment()
        .keySet()
        .removeIf(variable -> SbatchOption.setBy(variable).filter(reaches.negate()).isPresent());
    Process sbatch;
    try {
      sbatch = builder.start();
    } catch (IOException e) {
      throw new InputException(
          "--slurm needs sbatch on the PATH; elsewhere, run each --shard I/N yourself", e);
    }
    try (Writer in = sbatch.outputWriter(UTF_8)) {
      in.write(script);
    } catch (IOException unread) {
      // It refused an option before it read the script, and its answer says which.
    }
    String answer = new String(sbatch.getInputStream().readAllBytes(), UTF_8).strip();
    int exit = sbatch.waitFor();
    Matcher id = JOB.matcher(answer);
    if (!id.find()) {
      throw new InputException(
          "Slurm refused the job: "
              + answer.replace('\n', ' ')
              + (job == Reach.SHARDS ? "; adjust it with --sbatch" : ""));
    }
    return new Job(id.group(1), Optional.ofNullable(id.group(2)), exit);
  }

  private static SbatchOption option(String name, Object value) {
    return new SbatchOption(name, value.toString());
  }
}
