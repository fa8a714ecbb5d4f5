package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FuzzCommandTest {
  @TempDir Path folder;

  @Test
  void theBuiltInSolversPassEveryRewrite() {
    Cli run = Cli.run("fuzz", "--seed", 7, "--count", 300, "--out", folder, "--json");
    assertThat(List.of(run.exit(), run.get("instances"))).as(run.out()).containsExactly(0, "300");
    assertThat(run.json().get("confirmed").asInt()).isGreaterThan(250);
  }

  @Test
  void shrinksAPlantedFaultToTheClawThatShowsIt() {
    Cli run =
        Cli.with(
            Planted.TOOLKIT,
            "",
            "fuzz",
            "--solvers",
            "brute-force,never-three",
            "--out",
            folder,
            "--json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.json().get("host")).hasToString("{\"vertices\":4,\"edges\":3}");
    List<String> replay = Cli.words(run.get("replay") + " --json");
    Cli again = Cli.with(Planted.TOOLKIT, "", replay.subList(1, replay.size()).toArray());
    assertThat(List.of(again.exit(), again.get("reason"))).containsExactly(1, run.get("reason"));
    assertThat(Cli.run("check", run.get("replay_file")).exit()).isZero();
  }

  @Test
  void rewritesCatchAFaultWithNoOtherSolver() {
    assertThat(
            Cli.with(
                    Planted.TOOLKIT,
                    "",
                    "fuzz",
                    "--solvers",
                    "never-three",
                    "--out",
                    folder,
                    "--json")
                .get("reason"))
        .contains("after the rewrite 'complement'");
  }
}
