package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.degopt.formats.text.JsonInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllOptimaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --all named:petersen --allow 1              |    6 | true
          --all 6 named:petersen --allow 1            |    6 | true
          named:petersen --all=5 --allow 1            |    5 | false
          K8 --allow 1 --all                          |  105 | true
          K8 --allow 1 --all --solver closed-form     |  105 | true
          grid:4,4 --all --allow 1 --gap 5            |   36 | true
          grid:6,6 --allow 1 --all                    | 1000 | false
          grid:6,6 --allow 1 --all 7000               | 6728 | true
          uniform:6,3 --allow 1 --all                 |   10 | true
          K4 --f 'r==1 ? d : 0' --edges 4 --all       |    3 | true
          K3 --allow 1 --all                          |    0 | true
          K4 --f d/3 --edges 3 --all                  |   20 | true
          K4 --f-table 0,0.1,0.44,0.5 --edges 3 --all --decimals 1 |    4 | true
          """)
  void countsWhatIsKnown(String line, int count, boolean complete) {
    JsonNode json = Cli.line("solve --json " + line).json();
    assertThat(json.get("optima")).hasSize(count).doesNotHaveDuplicates();
    assertThat(json.get("optima_count").intValue()).isEqualTo(count);
    assertThat(json.get("optima_complete").booleanValue()).isEqualTo(complete);
  }

  @Test
  void nearTiesAreSaidToBeSo() {
    String line = "solve K7 --f exp(d*d) --minimize --all";
    assertThat(Cli.line(line).out()).contains("counts subgraphs up to 4 from the optimum");
    assertThat(Cli.line(line + " --json").get("optima_within")).isEqualTo("4");
    assertThat(Cli.line(line + " --decimals 0").out())
        .contains("1, unique; the list is complete\n");
  }

  @Test
  void longListsOfEdgesAreWrapped() {
    assertThat(Cli.line("solve cycle:100 --allow 1 --all").out().lines())
        .anyMatch(line -> line.startsWith("    "))
        .allMatch(line -> line.length() <= 80);
  }

  @Test
  void theTextGroupsThemByEnumerator() {
    assertThat(Cli.line("solve path:4 --edges 2 --all").out())
        .contains(
            "3; the list is complete", "1 with e1=4\n  0--1  2--3\n", "2 with e0=1 e1=2 e2=1\n");
    assertThat(Cli.line("solve K2,2 --f d --all --no-edges").out())
        .contains("1, unique; the list is complete")
        .endsWith("1 with left e2=2 and right e2=2\n");
    assertThat(Cli.piping("C~\nBw\n", "solve", "-", "--allow", "1", "--all", "2").out())
        .isEqualTo(
            """
            1  C~  optimal  0  optima 2; the list is incomplete (there are more)
            2  Bw  infeasible  -  optima 0; the list is complete
            """);
    assertThat(Cli.line("solve K4 --all 0").exit()).isEqualTo(2);
  }

  @Test
  void nothingIsListedUnlessTheOptimumIsProven(@TempDir Path folder) throws IOException {
    Path start = Files.writeString(folder.resolve("start.json"), "[]");
    Cli run =
        Cli.line("solve named:karate --f d --allow 0,3 --all --gap 999 --json --start " + start);
    assertThat(run.get("status")).isEqualTo("feasible");
    assertThat(run.json().get("optima")).isEmpty();
    assertThat(run.get("optima_complete")).isEqualTo("false");
  }

  @Test
  void jsonAndGraph6SaveThemAll(@TempDir Path folder) throws IOException {
    String solve = "solve named:petersen --allow 1 --all --no-edges --json --out ";
    assertThat(Cli.line(solve + folder.resolve("a.json")).json().has("optima")).isFalse();
    assertThat(JsonInput.object(Files.readString(folder.resolve("a.json"))).get("optima"))
        .hasSize(6);
    assertThat(Cli.run("verify", "named:petersen", "--solution", folder.resolve("a.json")).exit())
        .isZero();
    Cli.line(solve + folder.resolve("a.g6"));
    assertThat(Files.readAllLines(folder.resolve("a.g6"))).hasSize(6).doesNotHaveDuplicates();
    assertThat(Cli.line(solve + folder.resolve("a.csv")).err()).contains("the first optimum only");
  }
}
