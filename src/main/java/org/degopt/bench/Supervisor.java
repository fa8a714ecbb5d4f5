package org.degopt.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.degopt.formats.answer.ResultJson;
import org.degopt.formats.text.Json;
import org.degopt.formats.text.JsonInput;
import org.degopt.graph.InputException;
import org.degopt.outside.Workspace;
import org.degopt.problem.Result;
import org.degopt.problem.Status;
import org.degopt.problem.Stop;
import org.degopt.solver.Versions;
import org.degopt.solver.Workers;
import org.degopt.solver.model.NativeLibraries;

/**
 * Does one run in a child JVM, and kills it at the hard limits. The child's standard input stays
 * open as a lifeline: when this process dies, however it dies, the child sees it close and exits.
 */
final class Supervisor {
  private static final double GRACE_SECONDS = 5;
  private static final double READING_SECONDS = 600;
  private static final long POLL_MILLIS = 50;
  private static final int MAX_TRACE = 200;

  private final Campaign campaign;
  private final Campaign.Job job;
  private final ObjectNode heard = JsonNodeFactory.instance.objectNode();
  private final ArrayNode trace = JsonNodeFactory.instance.arrayNode();

  /** The processor time of each process that the child has started. */
  private final Map<ProcessHandle, Double> helpers = new HashMap<>();

  private long started = System.nanoTime();
  private String lastWords = "";
  private double cpu;
  private long peak;

  Supervisor(Campaign campaign, Campaign.Job job) {
    this.campaign = campaign;
    this.job = job;
  }

  /** Returns the run, or nothing if it was cancelled, in which case it must be done again. */
  Optional<Run> run(Jvm jvm, Path folder, BooleanSupplier cancelled)
      throws IOException, InterruptedException {
    Path workspace = Workspace.freshPath();
    List<String> options =
        List.of(
            "-D" + Workspace.PROPERTY + "=" + workspace,
            "-Xmx" + campaign.memoryLimit() * 3 / 4 + "m",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:ErrorFile=" + folder.toAbsolutePath().resolve("crash-%p.log"));
    Process child =
        new ProcessBuilder(jvm.command(jvm.childMain(), options)).redirectErrorStream(true).start();
    Stop stop;
    Future<Boolean> listening = Workers.start(() -> listen(child));
    try (Writer lifeline = child.outputWriter(UTF_8)) {
      Child.request(job, campaign).writeLine(lifeline);
      lifeline.flush();
      stop = watch(child, cancelled);
    } catch (IOException diedAtOnce) {
      stop = Stop.CRASHED;
    } finally {
      child.toHandle().destroyForcibly();
      child.waitFor();
      helpers.keySet().forEach(ProcessHandle::destroyForcibly);
      Workspace.clear(workspace);
      NativeLibraries.sweep();
    }
    Workers.join(listening);
    if (heard.has("refused")) {
      throw new InputException(job.instance().name() + ": " + heard.get("refused").asText());
    }
    if (!heard.has("result") && stop == Stop.CRASHED) {
      Thread.sleep(4 * POLL_MILLIS); // Ctrl-C reaches the child too, and may reach it first.
    }
    // Ctrl-C reaches an outside solver too, and may have cut its answer short.
    Run run = row(stop, child.exitValue());
    return cancelled.getAsBoolean() && !run.result().status().isProof()
        ? Optional.empty()
        : Optional.of(run);
  }

  /**
   * Waits for the child to end or to reach a limit, and returns what to blame if it gave no result.
   */
  private Stop watch(Process child, BooleanSupplier cancelled) throws InterruptedException {
    while (!child.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      synchronized (this) {
        measure(child.toHandle());
        double allowed =
            !heard.has("host")
                ? READING_SECONDS
                : campaign.timeLimit() == 0
                    ? Double.POSITIVE_INFINITY
                    : campaign.timeLimit() + GRACE_SECONDS;
        if (peak > campaign.memoryLimit()) {
          return Stop.MEMORY_LIMIT;
        }
        if (seconds() > allowed || cancelled.getAsBoolean()) {
          return Stop.KILLED;
        }
      }
    }
    return Stop.CRASHED;
  }

  /** The processes that the child starts, such as an outside solver, count as its own. */
  private void measure(ProcessHandle child) {
    List<ProcessHandle> living = child.descendants().toList();
    living.forEach(helper -> helpers.merge(helper, Machine.cpuSeconds(helper), Math::max));
    cpu = Math.max(cpu, Machine.cpuSeconds(child));
    peak =
        Math.max(
            peak,
            Machine.peakMegabytes(child) + living.stream().mapToLong(Machine::peakMegabytes).sum());
  }

  private boolean listen(Process child) throws IOException {
    try (BufferedReader lines = child.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        hear(line);
      }
    }
    return true;
  }

  /** Takes in a line of the protocol, or else remembers the first complaint. */
  private synchronized void hear(String line) {
    JsonNode event;
    try {
      event = JsonInput.object(line);
    } catch (InputException notProtocol) {
      if (lastWords.isEmpty() && line.matches(".*(Error|Exception|SIG[A-Z]+).*")) {
        lastWords = line.replaceFirst("^#\\s*", "");
      }
      return;
    }
    if (event.has("progress")) {
      if (trace.size() == MAX_TRACE) {
        for (int i = MAX_TRACE - 2; i > 0; i -= 2) {
          trace.remove(i);
        }
      }
      trace.add(event.get("progress"));
    } else {
      started = event.has("host") ? System.nanoTime() : started;
      heard.setAll((ObjectNode) event);
    }
  }

  private Run row(Stop blamed, int exitCode) {
    Entrant entrant = job.entrant();
    ObjectNode row =
        JsonNodeFactory.instance
            .objectNode()
            .put("format", Json.FORMAT)
            .put("instance", job.instance().name())
            .put("group", job.instance().group())
            .put("repeat", job.repeat());
    row.setAll(
        (ObjectNode)
            (heard.has("result")
                ? heard.get("result")
                : unanswered(
                    lastWords.contains("OutOfMemoryError") ? Stop.MEMORY_LIMIT : blamed,
                    exitCode)));
    row.put("solver", entrant.label())
        .put("model", entrant.model().toString())
        .put("threads", entrant.threads())
        .put("seed", job.seed())
        .put("time_limit", campaign.timeLimit())
        .put("memory_limit_mb", campaign.memoryLimit())
        .put(
            "cpu_seconds",
            Json.seconds(
                Math.max(0, heard.path("cpu").asDouble(cpu) - heard.path("cpu_before").asDouble())
                    + helpers.values().stream().mapToDouble(Double::doubleValue).sum()));
    long most = Math.max(peak, heard.path("peak").asLong());
    row.put("peak_memory_mb", most == 0 ? null : Long.valueOf(most))
        .put("hardware", Machine.hardware());
    row.set("host", heard.get("host"));
    row.set("trace", trace);
    Versions.all().forEach(row.putObject("versions")::put);
    return Run.of(row);
  }

  /**
   * A run that hit a limit keeps the last value that the child had verified. A crash keeps nothing.
   */
  private JsonNode unanswered(Stop stop, int exitCode) {
    JsonNode last = trace.path(stop == Stop.CRASHED ? -1 : trace.size() - 1);
    BigDecimal value = JsonInput.optionalDecimal(last.path(1));
    Status status =
        stop == Stop.CRASHED ? Status.ERROR : value == null ? Status.UNKNOWN : Status.FEASIBLE;
    String message =
        stop == Stop.CRASHED
            ? ("the process ended with code " + exitCode + " " + lastWords).strip()
            : "";
    Result result =
        new Result(
            job.entrant().label(),
            status,
            stop,
            value,
            JsonInput.optionalDecimal(last.path(2)),
            null,
            seconds(),
            List.of(job.entrant().solver()),
            null,
            message);
    return JsonInput.object(ResultJson.outcome(Json.object(), result).toString());
  }

  private double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }
}
