package org.degopt.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Consumer;
import org.degopt.formats.answer.ResultJson;
import org.degopt.formats.objective.Objective;
import org.degopt.formats.text.Json;
import org.degopt.formats.text.JsonInput;
import org.degopt.graph.InputException;
import org.degopt.outside.Catalog;
import org.degopt.problem.Instance;
import org.degopt.problem.Result;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.solver.Runner;
import org.degopt.solver.model.Formulation;

/**
 * The inside of a child JVM. It takes one job as a line of JSON, and answers with a line when the
 * instance is in memory, a line for each improvement, and a last line with the result.
 */
public final class Child {
  private Child() {}

  /** Returns the line that asks for a job. */
  static Json request(Campaign.Job job, Campaign campaign) {
    return Json.document()
        .put("host", job.instance().host())
        .put("objective", job.instance().objective().json())
        .put("solver", job.entrant().solver())
        .put("external", job.entrant().external())
        .put("model", job.entrant().model().name())
        .put("threads", job.entrant().threads())
        .put("seed", job.seed())
        .put("time_limit", campaign.timeLimit())
        .put("certify", campaign.certify());
  }

  /** Does the job of a request. Lines may be sent from any thread, one at a time. */
  public static void serve(String request, Catalog solvers, Consumer<Json> send) {
    JsonNode job = JsonInput.object(request);
    Instance instance;
    Solver solver;
    try {
      String external = job.path("external").asText();
      solver =
          (external.isEmpty() ? solvers : solvers.withFile(Path.of(external)))
              .solver(job.path("solver").asText(), Formulation.valueOf(job.path("model").asText()));
      instance =
          SuiteInstance.read(
              job.path("host").asText(), Objective.of(job.path("objective"), Path.of("")));
    } catch (InputException e) {
      send.accept(Json.object().put("refused", e.getMessage()));
      return;
    }
    Settings settings =
        Settings.DEFAULT
            .withThreads(job.path("threads").asInt())
            .withSeed(job.path("seed").asLong())
            .withCertify(job.path("certify").asBoolean())
            .withTimeLimit(
                Duration.ofNanos((long) Math.ceil(job.path("time_limit").asDouble() * 1e9)))
            .observedBy(
                progress ->
                    send.accept(
                        Json.object()
                            .put(
                                "progress",
                                Arrays.asList(
                                    Json.seconds(progress.seconds()),
                                    progress.value(),
                                    progress.bound()))));
    double cpuBefore = Machine.cpuSeconds(ProcessHandle.current());
    send.accept(
        Json.object().put("host", ResultJson.host(instance.host())).put("cpu_before", cpuBefore));
    Result result = Runner.run(solver, instance, settings);
    send.accept(
        Json.object()
            .put("result", ResultJson.outcome(Json.object(), result))
            .put("cpu", Machine.cpuSeconds(ProcessHandle.current()))
            .put("peak", Machine.peakMegabytes(ProcessHandle.current())));
  }
}
