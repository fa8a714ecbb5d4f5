package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  @TempDir Path folder;

  private Cli check(Object... arguments) {
    return Cli.with(
        Planted.TOOLKIT,
        "",
        Stream.concat(Stream.of("check", "--json", "--save-to", folder), Arrays.stream(arguments))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "false-optimum, claimed the optimum 0",
    "false-infeasible, claimed infeasibility",
    "bad-bound, claimed the bound 3",
    "foreign-edge, 0 -- 2 is not in the host"
  })
  void refutesAWrongSolverAndSavesAFileThatReplaysIt(String solver, String reason) {
    Cli run =
        check("path:4", "--f", "d", "--allow", "0..1", "--solvers", "brute-force,choco," + solver);
    assertThat(List.of(run.exit(), run.get("verdict"))).containsExactly(1, "refuted");
    assertThat(run.json().get("refutations")).singleElement().asString().contains(solver, reason);
    List<String> replay = Cli.words(run.get("replay"));
    assertThat(check(replay.subList(2, replay.size()).toArray()).json().get("refutations"))
        .isEqualTo(run.json().get("refutations"));
    assertThat(
            Cli.run(
                    "verify",
                    run.get("replay_file"),
                    "--solution",
                    run.get("replay_file"),
                    "--json")
                .get("value"))
        .isEqualTo("4");
  }

  @Test
  void aCrashIsOneRowAndTheOthersStillCount() {
    Cli run = check("path:4", "--f", "d", "--solvers", "crash,choco,cpsat");
    assertThat(run.json().get("runs").findValuesAsText("status"))
        .containsExactly("error", "optimal", "optimal");
    assertThat(List.of(run.exit(), run.get("verdict"), run.get("value")))
        .containsExactly(0, "confirmed", "6");
  }

  @Test
  void theTwoChocosDoNotConfirmEachOther() {
    Cli run = check("K4", "--f", "d", "--solvers", "choco,choco-lcg");
    assertThat(List.of(run.exit(), run.get("verdict"))).containsExactly(3, "inconclusive");
  }

  @Test
  void runsEverySolverByDefault() {
    Cli run = Cli.line("check K5 --allow 1");
    assertThat(run.out())
        .contains(
            "closed-form",
            "brute-force",
            "cpsat",
            "scip",
            "choco-lcg",
            "confirmed: no subgraph meets the constraints");
  }
}
