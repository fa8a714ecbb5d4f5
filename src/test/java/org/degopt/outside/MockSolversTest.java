package org.degopt.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.degopt.outside.Mocks.SPAWN;
import static org.degopt.outside.Mocks.answering;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.degopt.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that misbehave, on a square whose four edges together are the optimum. */
class MockSolversTest {
  private static final String TRUTH = answering("Optimal - objective value 8", 1, 2, 3, 4);

  @TempDir Path folder;
  private Mocks mocks;

  @BeforeEach
  void prepare() {
    mocks = new Mocks(folder);
  }

  private Cli check(String flags) throws IOException {
    return Cli.line(
        "check cycle:4 --allow 0,2 --json --external '%s' --save-to '%s' %s"
            .formatted(mocks.file(), folder, flags.contains("--f ") ? flags : flags + " --f d"));
  }

  private static JsonNode first(Cli run) {
    return run.json().at("/runs/0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Optimal - objective value 0|0|claimed the optimum 0, but brute-force",
        "Infeasible - objective value 0|0|claimed infeasibility",
        "Optimal - objective value 10|4|claimed the optimum 10 for a subgraph of value 8",
        "Optimal - objective value 7.6|4|claimed the optimum 7 for a subgraph of value 8",
        "Optimal - objective value 8|3|invalid subgraph",
        "Stopped on time - objective value 8|3|invalid subgraph"
      })
  void aLieIsRefutedAndCanBeReplayed(String verdict, int edges, String reason) throws IOException {
    mocks.add("liar", answering(verdict, IntStream.rangeClosed(1, edges).toArray()));
    Cli run = check("--solvers liar,brute-force");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains(reason);
    String replay = run.get("replay").replace("./degopt ", "") + " --save-to '" + folder + "'";
    assertThat(Cli.line(replay).exit()).isEqualTo(1);
    assertThat(Cli.line(replay.replaceFirst("--external \\S+", "")).err())
        .contains("there is no solver 'liar'");
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @CsvSource(
      delimiter = '|',
      value = {
        "wait|killed at the time limit",
        "kill -KILL $$|ended with code 137",
        "echo no licence >&2; exit 3|code 3; it last said: no licence",
        "echo rubbish > \"$2\"|found 'rubbish'",
        "echo rubbish|wrote no answer",
        "printf 'Optimal - objective value 4\\n0 x1 0.5 0' > \"$2\"|fractional",
        "printf 'Optimal - objective value 4\\n0 x1 7 0' > \"$2\"|neither 0 nor 1"
      })
  void aFailureIsAnErrorRowAndLeavesNothing(String script, String message) throws IOException {
    mocks.add("broken", SPAWN + script);
    Cli run =
        check("--solvers broken,brute-force --time-limit " + (script.equals("wait") ? 1 : 30));
    assertThat(first(run).path("status").asText()).isEqualTo("error");
    assertThat(first(run).path("message").asText()).contains(message);
    assertThat(run.get("verdict")).isEqualTo("inconclusive");
    assertThat(mocks.pids()).hasSize(3);
    assertThat(mocks.leftovers()).isEmpty();
  }

  @Test
  void theAnswerOfASolverThatIsStoppedCountsButProvesNothing() throws IOException {
    mocks.add("patient", "trap 'exit 0' TERM\n" + TRUTH + "sleep 300 & wait");
    JsonNode run = first(check("--solvers patient --time-limit 1"));
    assertThat(run.path("status").asText()).isNotEqualTo("error");
    assertThat(run.path("value").asInt()).isEqualTo(8);
    mocks.add("hasty", answering("Optimal - objective value 0") + "sleep 300");
    assertThat(first(check("--solvers hasty --time-limit 1")).path("status").asText())
        .isEqualTo("feasible");
  }

  @Test
  void infeasibilityThatComesAfterTheLimitIsNoProof() throws IOException {
    mocks
        .add("late", "sleep $3\n" + answering("Integer infeasible - objective value 0"))
        .put("command", List.of("sh", "./late.sh", "{model}", "{solution}", "{seconds}"));
    assertThat(first(check("--solvers late --time-limit 0.5")).path("status").asText())
        .isEqualTo("unknown");
  }

  @Test
  void aFractionalPointAtTheLimitIsNoSolution() throws IOException {
    mocks.add("relaxed", "printf 'Stopped on time - objective value 4\\n0 x1 0.5 0' > \"$2\"");
    assertThat(first(check("--solvers relaxed")).path("status").asText()).isEqualTo("unknown");
  }

  @Test
  void infeasibilityCanBeReadFromTheLog() throws IOException {
    mocks.add("terse", "echo MIP - Integer infeasible.").put("infeasible", "Integer infeasible");
    assertThat(first(check("--solvers terse")).path("status").asText()).isEqualTo("infeasible");
  }

  /** The empty subgraph is worth 400000 and the square 400008, which is within the default gap. */
  @Test
  void anOptimumInFloatingPointIsOnlyABound() throws IOException {
    String nearly = answering("Optimal - objective value 4e+05");
    mocks.add("loose", nearly);
    mocks.add("tight", nearly).put("gap", 0);
    Cli loose = check("--solvers loose,brute-force --f d+100000");
    assertThat(first(loose).path("status").asText()).isEqualTo("feasible");
    assertThat(loose.get("verdict")).isEqualTo("inconclusive");
    assertThat(check("--solvers tight,brute-force --f d+100000").get("verdict"))
        .isEqualTo("refuted");
    assertThat(first(check("--solvers tight --f d*10^10")).path("status").asText())
        .isEqualTo("unsupported");
  }

  @Test
  void anEngineCannotConfirmItself() throws IOException {
    mocks.add("one", TRUTH).put("engine", "COIN-BC");
    mocks.add("same", TRUTH).put("engine", "cbc 2.10");
    mocks.add("other", TRUTH);
    assertThat(check("--solvers one,same").get("verdict")).isEqualTo("inconclusive");
    assertThat(check("--solvers one,other").get("verdict")).isEqualTo("confirmed");
    assertThat(Engines.namedIn("org.minizinc.mip.coin-bc", "")).isEqualTo(Definition.CBC.engines());
    assertThat(Engines.namedIn("com.google.or-tools cp-sat", "")).containsExactly("cpsat");
  }

  @Test
  void argumentsMeetNoShell() throws IOException {
    String word = "a b; $(echo c) * '${HOME}' \\";
    mocks
        .add("echo", "printf %s \"$3\" > \"$HERE/seen\"\n" + TRUTH)
        .put("command", List.of("sh", "./echo.sh", "{model}", "{solution}", word + "{seed}"));
    check("--solvers echo --seed 4");
    assertThat(folder.resolve("seen")).hasContent(word + "5");
  }

  @Test
  void aSolverRunsOnlyIfItIsNamed() throws IOException {
    mocks.add("idle", SPAWN);
    assertThat(check("--time-limit 1").out()).doesNotContain("idle", "cbc", "glpk", "minizinc");
    assertThat(mocks.pids()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name|highs|is taken",
        "name|minizinc-gecode|is taken",
        "name|a:b|a name is made of",
        "command|sh x {model}|which no shell splits",
        "model|cpsat|must be one of [lp, mps, opb, minizinc]",
        "soluton|cbc|solution",
        "gap|-1|must be at least 0"
      })
  void aDefinitionNamesItsMistakes(String key, String value, String message) throws IOException {
    mocks.add("mine", TRUTH).put(key, value);
    Cli run = check("--solvers mine");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("external.json", message);
  }

  @Test
  void aMissingProgramOrAnUnknownPlaceholderStopsTheCommand() throws IOException {
    mocks.add("absent", "").put("command", List.of("degopt-no-such-program", "{model}"));
    assertThat(check("--solvers absent").err()).contains("is not on the PATH");
    assertThat(check("--solvers brute-force,choco").exit()).isZero();
    mocks.add("typo", "").put("command", List.of("sh", "{model}", "{secs}"));
    assertThat(check("--solvers typo").err()).contains("no placeholder {secs}");
  }
}
