package org.degopt.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.degopt.Outside;
import org.degopt.cli.Cli;
import org.degopt.formats.text.JsonInput;
import org.degopt.problem.Settings;
import org.degopt.solver.model.Formulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StandingsTest {
  @TempDir Path folder;

  private Suite suite(String json) throws IOException {
    return Suite.read(
        Files.writeString(folder.resolve("s.json"), json.replace('\'', '"')).toString());
  }

  /** Each run is "instance solver repeat status value seconds". */
  private Standings standings(String known, int repeats, String... runs) throws IOException {
    Suite suite =
        suite(
            "{'objectives': {'o': {}}, 'groups': [{'hosts': ['K{1,2}']}], 'known': {"
                + known
                + "}}");
    Campaign campaign =
        new Campaign(
            suite,
            Stream.of("a", "b")
                .map(name -> Entrant.parse(name, Formulation.STRONG, Settings.DEFAULT))
                .toList(),
            repeats,
            7,
            100,
            false);
    return Standings.of(
        campaign,
        Arrays.stream(runs)
            .map(
                run ->
                    Run.of(
                        JsonInput.object(
                            "{'instance': '%s:o', 'solver': '%s', 'repeat': %s, 'status': '%s', 'value': %s, 'seconds': %s, 'bound': %s, 'stop': 'finished', 'methods': ['%2$s']}"
                                .replace('\'', '"')
                                .formatted(
                                    (Object[])
                                        (run
                                                + " "
                                                + (run.contains("optimal")
                                                    ? run.split(" ", -1)[4]
                                                    : "99"))
                                            .split(" ", -1)))))
            .collect(Collectors.toMap(Run::key, run -> run)));
  }

  @Test
  void scoresFollowTheirDefinitions() throws IOException {
    assertThat(
            standings(
                    "",
                    1,
                    "K1 a 1 optimal 5 1",
                    "K1 b 1 feasible 5 7",
                    "K2 a 1 feasible 3 7",
                    "K2 b 1 optimal 4 3")
                .table()
                .stream()
                .skip(1)
                .map(row -> String.join(" ", row)))
        .containsExactly(
            "a 1 0 1 0 7.50 3.00", "b 1 0 2 0 8.50 4.66", "virtual best 2 0 2 0 2.00 1.83");
  }

  @Test
  void repeatsCountByTheirMedian() throws IOException {
    List<Standings.Score> scores =
        standings(
                "",
                3,
                "K1 a 1 optimal 5 6",
                "K1 a 2 optimal 5 1",
                "K1 a 3 optimal 5 2",
                "K1 b 1 optimal 5 1",
                "K1 b 2 feasible 5 7",
                "K1 b 3 feasible 5 7")
            .scores();
    assertThat(scores.stream().map(Standings.Score::par2)).containsExactly(2.0, 14.0, 2.0);
  }

  @Test
  void aKnownValueIsHeldAgainstTheRunsAndTheyAgainstIt() throws IOException {
    Standings standings =
        standings(
            "'K1:o': 6, 'K2:o': {'value': 1, 'bound': 3}",
            1,
            "K1 a 1 optimal 5 1",
            "K2 a 1 optimal 4 1");
    assertThat(standings.disagreements())
        .containsExactly(
            "K1:o: a claimed the optimum 5, but the suite found a subgraph of value 6",
            "K2:o: the suite claimed the bound 3, but a found a subgraph of value 4");
    assertThat(standings.scores().get(0).proven()).isEqualTo(1);
  }

  @Test
  void aSuiteNamesItsMistakes() {
    assertThatThrownBy(() -> suite("{'objectives': {'o': {'alow': '1'}}, 'groups': []}"))
        .hasMessageContaining("did you mean allow?");
    assertThatThrownBy(() -> suite("{'objectives': {'o': {'f': 'd d'}}, 'groups': []}"))
        .hasMessageContaining("write * for a product");
    assertThatThrownBy(() -> suite("{'objectives': {'o': {}}, 'groups': [{'hosts': ['*.col']}]}"))
        .hasMessageContaining("no file matches");
    assertThatThrownBy(
            () ->
                suite(
                    "{'objectives': {'o': {}}, 'groups': [{'hosts': ['K3']}], 'known': {'K4:o':"
                        + " 1}}"))
        .hasMessageContaining("K4:o");
    assertThatThrownBy(() -> suite("{'format': 2}")).hasMessageContaining("upgrade");
  }

  @Test
  void everyBuiltInSuiteBuildsItsInstances() {
    for (String name : Suite.BUILT_IN) {
      assertThat(Suite.read(name).instances())
          .isNotEmpty()
          .allMatch(
              instance ->
                  SuiteInstance.read(instance.host(), instance.objective()).host().size() > 0);
    }
  }

  @Test
  void thePublicSuiteIsThePublicTable() throws IOException {
    List<String> expected =
        Outside.sharedTable("cases.tsv").stream()
            .map(
                row ->
                    String.join(" ", row[0], row[1], row[5], row[6], Cli.words(row[4]).toString()))
            .toList();
    assertThat(
            Suite.read("testdata/public-cases.json").instances().stream()
                .map(
                    b ->
                        b.name()
                            + " "
                            + b.group()
                            + " "
                            + b.known().value()
                            + " "
                            + b.known().bound()
                            + " "
                            + b.objective().arguments()))
        .containsExactlyInAnyOrderElementsOf(expected);
  }
}
