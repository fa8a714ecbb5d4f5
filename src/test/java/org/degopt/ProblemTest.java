package org.degopt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands do, from Java. */
class ProblemTest {
  @TempDir Path folder;

  @Test
  void aSpreadsheetIsReadWithTheFlagsOfTheCommand() throws IOException {
    Path sheet = Files.writeString(folder.resolve("costs.csv"), ",x,y\na,0,2\nb,3,5\n");
    List<String> notes = new ArrayList<>();
    Options options = Options.of("--weights", "--zeros", "none").withNotesTo(notes::add);
    assertThat(Fixtures.namedEdges(Degopt.read(sheet, options)))
        .containsExactly("a-y:2", "b-x:3", "b-y:5");
    assertThat(Degopt.read(sheet, options.with("--zeros", "edge")).size()).isEqualTo(4);
    assertThat(notes).isNotEmpty();
    assertThat(Degopt.read("testdata/recipes/jobs.csv", Options.of("--g", "d")).hasSides())
        .isTrue();
  }

  @Test
  void laterFlagsReplaceEarlierOnesAndMistakesAreNamed() {
    assertThat(Options.of("--no-header", "--f", "d", "--minimize").with("--f-table", "0,1"))
        .hasToString("--f-table 0,1 --minimize --no-header");
    assertThatThrownBy(() -> Options.of("--alow", "1")).hasMessageContaining("--allow");
    assertThatThrownBy(() -> Options.of("--f")).hasMessage("--f needs a value");
    assertThatThrownBy(() -> Problem.of(Host.complete(3), Options.of("--two-mode")))
        .isInstanceOf(InputException.class);
  }

  @Test
  void anAnswerIsSavedDrawnAndLoadedAgain() {
    Problem problem = Problem.of(Host.complete(5), Options.of("--f", "-(d-1)^2"));
    Answer answer = problem.solve(Fixtures.SETTINGS);
    Path saved = folder.resolve("answer.json");
    answer.save(saved);
    answer.draw(folder.resolve("answer.svg"));
    problem.model().save(folder.resolve("model.lp"));
    Finding finding = Degopt.verify("K5", saved.toString(), Options.NONE);
    assertThat(finding.isProvenOptimal()).isTrue();
    assertThat(finding.value()).hasValue(BigDecimal.valueOf(-1));
    assertThat(finding.subgraph())
        .isEqualTo(problem.readSolution(saved))
        .hasValue(answer.result().subgraph());
    assertThat(folder.resolve("answer.svg")).content().contains("<svg");
    assertThat(folder.resolve("model.lp")).content().contains("Maximize");
  }

  @Test
  void anInfeasibleAnswerSaysWhyItHasNoEdges() {
    Instance instance = Instance.on(Host.complete(3)).allow(IntegerSet.of(1)).build();
    Problem problem = Problem.of(instance);
    Answer answer = problem.solve(Fixtures.SETTINGS);
    assertThatThrownBy(answer::edges)
        .hasMessageContaining("infeasible: the degrees sum to an odd number");
    assertThatThrownBy(() -> instance.host().edges(answer.result().subgraph()))
        .isInstanceOf(InputException.class);
    Path saved = folder.resolve("none.json");
    answer.save(saved);
    assertThat(saved).content().doesNotContain("options");
    assertThat(problem.verify(saved).isProvenInfeasible()).isTrue();
    assertThat(problem.readSolution(saved)).isEmpty();
  }

  @Test
  void theBuilderFixesHyperedgesThatAreCounted() {
    Instance instance =
        Instance.on(Degopt.builtIn("uniform:6,3"))
            .allow(IntegerSet.of(1))
            .edges(IntegerSet.of(2))
            .require("4", "0", "2")
            .build();
    assertThat(Problem.of(instance).solve(Fixtures.SETTINGS).edges())
        .containsExactlyInAnyOrder(List.of("0", "2", "4"), List.of("1", "3", "5"));
  }

  @Test
  void aStreamGivesAProblemForEachGraph() {
    Options options =
        Options.of("--allow", "1")
            .withStandardInput(
                new ByteArrayInputStream("C~\nBw\n".getBytes(StandardCharsets.UTF_8)));
    try (Problems graphs = Problems.open("-", options)) {
      for (Status expected : List.of(Status.OPTIMAL, Status.INFEASIBLE)) {
        assertThat(graphs.next().orElseThrow().problem().solve(Fixtures.SETTINGS).result().status())
            .isEqualTo(expected);
      }
      assertThat(graphs.next()).isEmpty();
    }
  }

  @Test
  void aPolytopeAgreesWithItsClosedForm() {
    DegreePolytope computed = DegreePolytope.on(Host.complete(5)).compute(Fixtures.SETTINGS);
    assertThat(computed.witnesses().stream().map(DegreePolytope.Witness::vertex))
        .containsExactlyInAnyOrderElementsOf(
            DegreePolytope.on(Host.complete(5))
                .closedForm()
                .compute(Fixtures.SETTINGS)
                .vertices()
                .toList())
        .contains(List.of(5, 0, 0, 0, 0));
    assertThatThrownBy(
            () ->
                DegreePolytope.on(Host.complete(9))
                    .compute(Fixtures.SETTINGS.cancelWhen(() -> true)))
        .isInstanceOf(DegreePolytope.OutOfReachException.class);
  }
}
