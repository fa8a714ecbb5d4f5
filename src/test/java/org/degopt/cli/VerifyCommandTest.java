package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
  @TempDir Path folder;

  private static Cli verify(String solution) {
    return Cli.piping(
        solution, "verify", "path:4", "--f", "d", "--allow", "0..1", "--solution", "-", "--json");
  }

  @Test
  void acceptsWhatSolveSaved() {
    Path answer = folder.resolve("answer.json");
    String value =
        Cli.run(
                "solve",
                "named:karate",
                "--f",
                "d/4",
                "--allow",
                "0,3",
                "--out",
                answer,
                "--json",
                "--no-edges")
            .get("value");
    Cli run =
        Cli.run(
            "verify",
            "named:karate",
            "--f",
            "d/4",
            "--allow",
            "0,3",
            "--solution",
            answer,
            "--json");
    assertThat(List.of(run.exit(), run.get("valid"), run.get("value")))
        .containsExactly(0, "true", value);
  }

  @Test
  void acceptsAnyonesEdgeListAndTrustsNoStatus() {
    assertThat(verify("1 0\n2 3\n").get("proven_optimal")).isEqualTo("true");
    assertThat(verify("").get("value")).isEqualTo("0");
    assertThat(
            verify("{\"status\": \"optimal\", \"value\": 2, \"bound\": 2, \"edges\": [[1, 2]]}")
                .get("proven_optimal"))
        .isEqualTo("false");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 2~ | not in the host
          0 9~ | no vertex named '9'
          0 1~1 0~ | listed twice
          0 0~ | loops
          0 1~1 2~ | degree 2
          {"value": 4, "edges": [["0", "1"]]} | claims the value 4
          """)
  void anInvalidSolutionIsExitOne(String solution, String problem) {
    Cli run = verify(solution.replace('~', '\n'));
    assertThat(run.json().get("problems").toString()).contains(problem);
    assertThat(List.of(run.exit(), run.get("valid"))).containsExactly(1, "false");
  }

  @Test
  void aFileThatCannotBeJudgedIsExitTwo() {
    assertThat(verify("{\"format\": 2, \"edges\": []}").err()).contains("upgrade degopt");
    assertThat(verify("{\"value\": 4}").err()).contains("--no-edges");
    assertThat(verify("{\"edges\": [[").exit()).isEqualTo(2);
  }
}
