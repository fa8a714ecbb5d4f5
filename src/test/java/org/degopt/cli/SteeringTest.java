package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** --require, --forbid, --start and --gap, as a user gives them. */
class SteeringTest {
  private static final String RUGGED =
      "solve random:300,1500,1 --f '(7*d*d+13*d*h)%23' --threads 1 --json ";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
  }

  @Test
  void swissRoundsRepeatNoPairingUntilNoneIsLeft() throws IOException {
    Set<String> played = new HashSet<>();
    for (int round = 1; round <= 3; round++) {
      Cli.line("solve K4 --allow 1 --json --forbid " + file("played.txt", String.join("~", played)))
          .json()
          .get("edges")
          .forEach(game -> played.add(game.get(0).asText() + " " + game.get(1).asText()));
      assertThat(played).hasSize(2 * round);
    }
    Cli last =
        Cli.line(
            "solve K4 --allow 1 --json --forbid " + file("played.txt", String.join("~", played)));
    assertThat(List.of(last.get("status"), last.get("certified")))
        .containsExactly("infeasible", "true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          K4 --f d*h | --forbid | 0 1 | 30
          K4 --f d --minimize | --require | 0 1~1 0~2 3 | 4
          K4 --f d*d --edges 2 | --require | 0,1~2,3 | 4
          K5 --f r==1?d:0 --edges 5 | --require | 0 1~0 2~0 3 | 1
          K2,3 --f d | --forbid | team,venue~R1,L1~L2,R1 | 8
          K3 --f d | --forbid | player1;player2;why~0;1;met | 4
          path:4 --f d | --forbid | [[0,1],[0,3]] | 4
          uniform:6,3 --f d --edges 1..3 --minimize | --require | 0 1 2~5 1 0 | 6
          uniform:4,3 --f d | --forbid | 0 1 2 | 9
          """)
  void fixedEdgesHoldInSolveCheckAndVerify(
      String problem, String flag, String edges, String optimum) throws IOException {
    String flags = problem + " " + flag + " " + file("edges.txt", edges) + " --json";
    Path answer = folder.resolve("answer.json");
    assertThat(Cli.line("solve " + flags + " --certify --out " + answer).get("value"))
        .isEqualTo(optimum);
    Cli check = Cli.line("check " + flags + " --solvers brute-force,cpsat,choco");
    assertThat(List.of(check.get("verdict"), check.get("value")))
        .containsExactly("confirmed", optimum);
    assertThat(Cli.line("verify " + flags + " --solution " + answer).get("proven_optimal"))
        .isEqualTo("true");
    assertThat(Cli.line("verify " + problem + " --json --solution " + answer).get("proven_optimal"))
        .isEqualTo("false");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          K4 --allow 1 | --require | 0 1~0 2 | 0 has 2 required edges among 3 edges, and no degree from 2 to 3 is permitted
          K4 --allow 2 | --forbid | 0 1~0 2 | 0 has 1 unforbidden edge, and no degree up to 1 is permitted
          path:4 --allow 1 | --require | 1 2 | not counting the required edges,
          cycle:6 --allow 1 | --forbid | 0 1~3 4 | without the forbidden edges,
          uniform:6,3 --allow 1 | --require | 0 1 2~2 3 4 | 2 has 2 required hyperedges
          """)
  void aCauseSpeaksOfTheFixedEdges(String problem, String flag, String edges, String cause)
      throws IOException {
    assertThat(
            Cli.line("solve " + problem + " --json " + flag + " " + file("edges.txt", edges))
                .get("cause"))
        .startsWith(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --require | 0 2 | edge 0 -- 2 is not in the host
          --require | 1 1 | loops
          --forbid | 0 1~2 9 | no vertex named '9'
          --forbid | ann bob | no vertex named 'ann'
          --start | 0 1~1 2 | is no solution of this problem: vertex 1 has degree 2
          --start | 0 7 | no vertex named '7'
          """)
  void aListThatDoesNotFitIsRefused(String flag, String edges, String cause) throws IOException {
    Cli run = Cli.line("solve path:4 --allow 0,1 " + flag + " " + file("edges.txt", edges));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(flag, cause);
  }

  @Test
  void listsUseTheNamesOfATwoModeFile() throws IOException {
    String host = "solve " + file("host.txt", "1 1~1 2~2 1") + " --two-mode --f d --json --forbid ";
    assertThat(Cli.line(host + file("bare.txt", "1 1~2 1")).json().get("edges"))
        .hasToString("[[\"L1\",\"R2\"]]");
    assertThat(Cli.line(host + file("named.txt", "L1 R2")).get("value")).isEqualTo("4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          round,player1,player2~1,0,3~2,0,2 | ''
          round,white,black~7,0,3~8,0,2     | ''
          ,white,black~0,0,3~1,0,2          | ''
          white,black,score~0,3,1~0,2,0     | ''
          0 3 1~0 2 1                       | ''
          round,white,black~1,0,3~2,0,2     | --source-column white --target-column black
          """)
  void theEndsOfFixedEdgesAreFoundAmongOtherColumns(String table, String flags) throws IOException {
    Cli run =
        Cli.line(
            ("solve K4 --allow 1 --json --all --forbid "
                    + file("played.csv", table.replace(' ', ','))
                    + " "
                    + flags)
                .strip());
    assertThat(run.json().get("optima")).hasToString("[[[\"0\",\"1\"],[\"2\",\"3\"]]]");
  }

  @Test
  void threeColumnsOfNamesAreRefused() throws IOException {
    Path host = file("host.csv", "source,target~P1,Ada~P1,Ben");
    for (String line :
        List.of(
            "K4 --forbid " + file("rounds.csv", "round,white,black~1,0,3~2,0,2"),
            host + " --require " + file("row.csv", "P1,Ada,Ben"))) {
      Cli run = Cli.line("solve " + line);
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).contains("all hold names of vertices");
    }
  }

  @Test
  void fixedEdgesGoByTheHeadingsOfTheHost() throws IOException {
    Path host = file("bids.csv", "paper,reviewer,w~1,1,1~1,2,9~2,1,8~2,2,1");
    Path conflicts = file("conflicts.csv", "Reviewer,Paper~2,1");
    assertThat(
            Cli.line("solve " + host + " --two-mode --weights --json --forbid " + conflicts)
                .get("value"))
        .isEqualTo("10");
  }

  @Test
  void aRunStopsAtTheGapAndAnotherResumesFromIt() {
    Path saved = folder.resolve("first.json");
    Cli first = Cli.line(RUGGED + "--gap 20% --out " + saved);
    assertThat(List.of(first.get("status"), first.get("stop"), first.get("certified")))
        .containsExactly("feasible", "gap", "false");
    assertThat(first.json().get("value").asDouble())
        .isGreaterThanOrEqualTo(0.8 * first.json().get("bound").asDouble());
    for (String solver : List.of("auto", "choco")) {
      Cli next = Cli.line(RUGGED + "--time-limit 0.001 --solver " + solver + " --start " + saved);
      assertThat(next.json().get("value").asLong())
          .isGreaterThanOrEqualTo(first.json().get("value").asLong());
    }
  }
}
