package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.degopt.Outside;
import org.degopt.formats.host.HostReader;
import org.degopt.formats.host.ReadOptions;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Source;
import org.degopt.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamTest {
  @Test
  void aNoteIsNotRepeatedForEveryGraph() {
    Cli run = Cli.piping("Bw\nC~\nCr\nD~{\nCF\n", "solve", "-", "--f", "sqrt(d)");
    assertThat(run.out()).hasLineCount(5);
    assertThat(run.err()).hasLineCount(2).contains("rounded", "further notes like this");
  }

  @Test
  void perfectMatchingsAgreeWithJGraphTOnEveryConnectedGraphOfOrder8() throws Exception {
    String graphs = Outside.run("nauty-geng", "-c", "-q", "8");
    List<String> answers =
        Cli.piping(graphs, "solve", "-", "--f", "-(d-1)^2", "--json", "--no-edges")
            .out()
            .lines()
            .toList();
    assertThat(answers).hasSize(11_117);
    HostReader reader = new HostReader(Source.of(graphs), ReadOptions.DEFAULT);
    for (String answer : answers) {
      Graph graph = reader.next().host().graph();
      var peer = new org.jgrapht.graph.SimpleGraph<Integer, Integer>(null, null, false);
      IntStream.range(0, 8).forEach(peer::addVertex);
      IntStream.range(0, graph.size()).forEach(e -> peer.addEdge(graph.tail(e), graph.head(e), e));
      int matched =
          new org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching<>(peer)
              .getMatching()
              .getEdges()
              .size();
      JsonNode json = JsonInput.object(answer);
      assertThat(
              json.get("graph6").asText()
                  + " "
                  + json.get("status").asText()
                  + " "
                  + json.get("value"))
          .isEqualTo(reader.line() + " optimal " + (2 * matched - 8));
    }
  }

  @Test
  void aBadLineFailsAfterTheAnswersBeforeIt() {
    Cli run = Cli.piping("A_\nBw\nB\nBw\n", "solve", "-", "--format", "g6", "--f", "d");
    assertThat(run.out()).isEqualTo("1  A_  optimal  2\n2  Bw  optimal  6\n");
    assertThat(run.err()).contains("line 3");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(Cli.piping("A_\nBw\n", "solve", "-", "--f-table", "0,1", "--json").err())
        .contains("line 2", "--f-table");
  }

  @Test
  void checkGivesAVerdictForEachGraph() {
    Cli run = Cli.piping("A_\nBw\nCF\n", "check", "-", "--allow", "1", "--json");
    assertThat(
            run.out()
                .lines()
                .map(JsonInput::object)
                .map(json -> json.get("verdict").asText() + " " + json.get("value")))
        .containsExactly("confirmed 0", "confirmed null", "confirmed null");
    assertThat(Cli.piping("A_\nBw\n", "check", "-", "--solvers", "cpsat").exit()).isEqualTo(3);
  }

  @Test
  void oneGraphGetsTheFullAnswerAndSeveralCannotShareAFile(@TempDir Path folder) {
    assertThat(Cli.piping("Bw\n", "solve", "-", "--f", "d").out()).contains("status", "0--1");
    assertThat(Cli.piping("A_\nBw\n", "solve", "-", "--out", folder.resolve("a.csv")).err())
        .contains("several graphs");
  }

  @Test
  void onlyPassesTheLinesOfAStatusAsTheyCame() {
    String graphs = ">>graph6<<A_\nBw\n:Cdv\nCF\nC~\n";
    assertThat(only(graphs, "optimal")).isEqualTo(new Cli(0, ">>graph6<<A_\n:Cdv\nC~\n", ""));
    assertThat(only(graphs, "infeasible")).isEqualTo(new Cli(0, "Bw\nCF\n", ""));
    assertThat(only(graphs, "infeasible,optimal").out()).isEqualTo(graphs);
    assertThat(only("Bw\n", "infeasible")).isEqualTo(new Cli(0, "Bw\n", ""));
    for (String none : List.of("", "\n", ">>graph6<<", "Bw\n")) {
      assertThat(only(none, "optimal")).isEqualTo(new Cli(0, "", ""));
    }
    assertThat(Cli.piping(graphs, "check", "-", "--allow", "1", "--only", "infeasible").out())
        .isEqualTo("Bw\nCF\n");
    assertThat(Cli.line("solve K4 --f d --only optimal").err()).contains("needs lines of graph6");
  }

  @Test
  void onlyTellsOfAGraphThatItCouldNotDecide() {
    Cli run =
        Cli.piping("Bw\nDhc\n", "solve", "-", "--f", "d", "--solver", "dp", "--only", "optimal");
    assertThat(run.out()).isEqualTo("Bw\n");
    assertThat(run.err()).contains("undecided, and left out: 2  Dhc  unsupported");
    assertThat(run.exit()).isEqualTo(2);
  }

  private static Cli only(String graphs, String status) {
    return Cli.piping(graphs, "solve", "-", "--allow", "1", "--only", status);
  }
}
