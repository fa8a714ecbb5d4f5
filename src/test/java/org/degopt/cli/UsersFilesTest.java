package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files of the kinds that people bring, each with its right answer in expected.tsv. */
class UsersFilesTest {
  private static final Path INPUTS = Path.of("testdata/inputs");

  static Stream<String> rows() throws IOException {
    return Files.readAllLines(INPUTS.resolve("expected.tsv")).stream().skip(1);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void givesTheRightAnswerOrNamesTheFlag(String row) {
    String[] cells = row.split("\t", -1);
    Cli run = run(cells[0] + " --json");
    if (run.exit() == 2 && !cells[2].isEmpty()) {
      assertThat(run.err()).contains(cells[2]);
      return;
    }
    JsonNode json = run.json();
    for (String fact : cells[1].split(" ", -1)) {
      String expected = fact.substring(fact.indexOf('=') + 1);
      switch (fact.substring(0, fact.indexOf('='))) {
        case "value" -> {
          assertThat(run.get("status")).isEqualTo("optimal");
          assertThat(json.get("value").asDouble())
              .isCloseTo(Double.parseDouble(expected), Offset.offset(1e-9));
        }
        case "status" -> assertThat(run.get("status")).isEqualTo(expected);
        case "names" ->
            assertThat(json.at("/edges/0"))
                .extracting(JsonNode::asText)
                .containsExactlyInAnyOrder(expected.split(",", -1));
        default ->
            assertThat(json.path("host").path(fact.substring(0, fact.indexOf('='))).asText())
                .isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve cost3.txt --weights --allow 1 --minimize --format biadjacency | 5  | 3 rows on the left
          solve zero-cost.csv --weights --allow 1 --minimize --zeros none     | 8  | biadjacency
          solve zero-cost.csv --weights --allow 1                             | 16 | 2 zeros are taken for no edge; --zeros edge
          solve par.csv --weight-column length --merge sum                    | 26.5 | merged 1
          solve par.csv --weight-column length --merge max                    | 16 | merged 1
          solve par.csv --weight-column length --merge first                  | 12.5 | merged 1
          solve same-ids.csv --weights                                        | 1  | give --two-mode
          solve scores.csv --weights --functions quotas.csv                   | 0.9 | ignored the columns [Remarks]
          solve double17.txt --weights --decimals 0                           | 100 | rounded to 0 decimal places
          solve K7,3 --allow-left 2 --g r==n?d:0                              | 0  | r runs only to 3
          solve yed.graphml --two-mode --allow 1                              | 0  | ''
          """)
  void saysWhatItDid(String line, String value, String note) {
    Cli run = run(line + " --json");
    assertThat(run.get("value")).isEqualTo(value);
    assertThat(run.err()).contains(note);
  }

  @Test
  void aRoundedAnswerIsCheckedAndVerifiedAtItsOwnPrecision(@TempDir Path folder) {
    String problem = " floats5x5.csv --weights --allow 1 --json";
    Cli checked = run("check" + problem + " --solvers auto,cpsat");
    assertThat(checked.get("verdict")).isEqualTo("confirmed");
    for (String decimals : List.of("", " --decimals 3", " --decimals 16 --solver brute-force")) {
      Cli solved = run("solve" + problem + decimals + " --out " + folder.resolve("a.json"));
      Cli verified = run("verify" + problem + " --solution " + folder.resolve("a.json"));
      assertThat(verified.get("valid")).isEqualTo("true");
      for (String key : List.of("value", "decimals", "tolerance")) {
        assertThat(verified.get(key)).isEqualTo(solved.get(key));
        assertThat(checked.get(key).equals(solved.get(key))).isEqualTo(decimals.isEmpty());
      }
    }
  }

  @Test
  void savedEdgesKeepTheOrderOfTheColumns(@TempDir Path folder) throws IOException {
    Path out = folder.resolve("out.csv");
    for (String sides : List.of("--f", "--left x --f")) {
      Cli.piping(
          "source,target\nann,x\nbo,x\n",
          Cli.words("solve - " + sides + " d --out " + out).toArray());
      assertThat(out).hasContent("source,target\nann,x\nbo,x");
    }
  }

  @Test
  void aQuotaTakesItsMissingEndFromTheFlags(@TempDir Path folder) throws IOException {
    Path quotas =
        Files.writeString(
            folder.resolve("q.csv"),
            ",Team,Reviewer,Min load,Max load\n0,red,R1,,4.0\n1,red,R2,2.0,\n");
    String problem = "solve K5,2 --allow-right 1..3 --g d --json --functions " + quotas;
    assertThat(run(problem).get("value")).isEqualTo("7");
    assertThat(run(problem + " --minimize").get("value")).isEqualTo("3");
  }

  private static Cli run(String line) {
    return Cli.run(
        Arrays.stream(line.split(" ", -1))
            .map(word -> Files.isRegularFile(INPUTS.resolve(word)) ? INPUTS.resolve(word) : word)
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {28, 60})
  void anAnswerInGraph6IsNotTakenForJson(int order, @TempDir Path folder) {
    String problem = " cycle:" + order + " --allow 1 --json ";
    run("solve" + problem + "--out " + folder.resolve("a.g6"));
    assertThat(run("verify" + problem + "--solution " + folder.resolve("a.g6")).get("valid"))
        .isEqualTo("true");
  }
}
