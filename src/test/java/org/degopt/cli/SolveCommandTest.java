package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.degopt.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  @TempDir Path folder;

  @Test
  void printsTheJsonOfTheInterface() {
    Cli run = Cli.line("solve K3 --f '-(d-1)^2' --json");
    assertThat(run.exit()).isZero();
    assertThat(run.out().replaceFirst("\"seconds\":[\\d.]+", "\"seconds\":0"))
        .isEqualTo(
            """
            {"format":1,"status":"optimal","value":-1,"bound":-1,"solver":"closed-form","seconds":0,"stop":"finished","methods":["closed-form"],\
            "certified":true,"certified_bound":-1,"minimize":false,"host":{"vertices":3,"edges":3},"enumerator":{"0":1,"1":2},"edge_count":1,"edges":[["0","1"]],"options":{"f":"-(d-1)^2"}}
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          K4 --f '-d*d'                                        | 0
          K4 --f '-h*d' --minimize                             | -36
          K4 --f -h                                            | -12
          K3 --f-table -1,0,-1                                 | -1
          K4 --f-table 0,5 --allow 0..1                        | 20
          K3 --f 0.1*d+0.001                                   | 0.603
          K2,3 --f d*d --g '-abs(3*d-h)'                       | 6
          K2,3 --g-table 0,2,1 --allow-left 1                  | 4
          K2,3 --f d --g 0 --allow-right ..1                   | 3
          K2,3 --f d --allow 0..2 --allow-right 0,2            | 8
          named:petersen --f d*d --edges 3                     | 12
          named:petersen --f n+d --edges 2,4..5 --minimize     | 104
          K0 --f 7                                             | 0
          K3 --allow 1                                         | null
          """)
  void readsEachObjectiveFlag(String arguments, String value) {
    Cli run = Cli.line("solve --json " + arguments);
    assertThat(run.get("value")).isEqualTo(value);
    assertThat(run.exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          solve K3 --minimise                  | did you mean --minimize?
          slove K3                             | did you mean solve?
          solve                                | HOST
          solve pom.xm                         | no such file; did you mean pom.xml?
          solve K3 --f 2d                      | --f: '2d', at character 2
          solve K3 --g d                       | odd cycle
          solve K4 --f-table 0,1               | --allow 0..1
          solve K4 --f d --f-table 0,1         | not both
          solve K4 --f log(d)                  | log needs a positive number
          solve K4 --f 10^19                   | overflow
          solve K4 --weights                   | no edge weights
          solve K4 --allow 1-2                 | write it like
          solve K4 --solver gurobi             | choose from
          solve K4 --threads 0                 | threads
          solve K4 --time-limit -1             | --time-limit
          solve K4 --out no/such/folder.json   | folder does not exist
          solve path:5 --solver closed-form    | need K_n
          solve named:nobody                   | karate
          solve grid:3                         | grid:ROWS,COLUMNS
          """)
  void badUsageGetsOneLineAndExitTwo(String arguments, String message) {
    Cli run = Cli.line(arguments);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void findsAClosedFormUnderAnyLabels() {
    Cli run =
        Cli.piping(
            "x hub\ny top\nx top\nz hub\ny hub\nz top\n",
            "solve",
            "-",
            "--f",
            "d==1",
            "--g",
            "d==3 ? 5 : d==0 ? 4 : 0",
            "--json");
    assertThat(List.of(run.get("solver"), run.get("value"))).containsExactly("closed-form", "12");
    assertThat(run.json().get("edges").get(0).get(0).asText()).isEqualTo("x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f.csv  | vertex,f,allow~0,10*d,~1,,"0,2"~
          f.csv  | Node;0;1;2;allow~0;0;10,0;20;~1;;;;0,2~
          f.csv  | vertex,values,allow~0,0 10 20,~1,,"0,2"~
          f.json | {"0": [0, 10, 20], "1": {"allow": [0, 2]}}
          f.json | {"format": 1, "vertices": {"0": {"f": "10*d"}, "1": {"allow": "0,2"}}}
          """)
  void perVertexFunctionsOverrideTheFlags(String name, String text) throws IOException {
    Path table = Files.writeString(folder.resolve(name), text.replace('~', '\n'));
    assertThat(Cli.run("solve", "K3", "--f", "-d*d", "--functions", table, "--json").get("value"))
        .isEqualTo("12");
  }

  @Test
  void theTextShowsAHistogramAndLeavesLongListsToOut() {
    assertThat(Cli.line("solve K3 --f '-(d-1)^2'").out())
        .containsSubsequence(
            "status     optimal",
            "value      -1",
            "certified  yes",
            "method     closed-form",
            "time",
            "degree  vertices",
            "1       2         ###",
            "0--1");
    assertThat(Cli.line("solve K30 --f d").out())
        .contains("435 of 435 (list them with --out FILE)")
        .doesNotContain("0--1");
  }

  @Test
  void noAnswerInTimeIsExitThree() {
    Cli run =
        Cli.line("solve random:3000,30000,1 --allow 3 --solver choco --time-limit 0.000001 --json");
    assertThat(List.of(run.get("status"), run.get("stop"), run.get("value"), run.get("bound")))
        .containsExactly("unknown", "time_limit", "null", "0");
    assertThat(run.exit()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpsat", "scip"})
  void modelsReachTheReferenceOnSmallPublicCases(String solver) throws IOException {
    for (String[] row : Outside.sharedTable("cases.tsv")) {
      if (Integer.parseInt(row[3]) < 1000) {
        Cli run =
            Cli.line(
                "solve --json --solver "
                    + solver
                    + " "
                    + Outside.shared("graphs/" + row[0].replaceFirst(":.*", ""))
                    + " "
                    + row[4]);
        assertThat(run.get("status") + " " + run.get("value"))
            .as(row[0])
            .isEqualTo("optimal " + row[5]);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "check",
        "verify",
        "export",
        "info",
        "theorems",
        "polytope",
        "bench",
        "fuzz",
        "completion"
      })
  void helpOpensWithExamples(String command) {
    Cli help = Cli.run(command, "--help");
    assertThat(help.exit()).isZero();
    assertThat(help.out())
        .containsSubsequence("degopt " + command, "Usage:", "-h, --help")
        .doesNotContain("${");
  }

  @Test
  void verboseNamesTheFindersAndTheTimes() {
    Cli run = Cli.line("solve named:karate --f d --allow 0,3 --threads 1 --verbose --json");
    assertThat(run.err())
        .containsPattern("s  value 48  by elimination")
        .containsPattern("s  in flow");
    assertThat(run.out()).doesNotContain(" by ");
  }
}
