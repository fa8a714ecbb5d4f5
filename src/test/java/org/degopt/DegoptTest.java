package org.degopt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.InstanceBuilder;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Judgement;
import org.degopt.problem.Result;
import org.degopt.problem.Settings;
import org.degopt.problem.Verdict;
import org.degopt.solver.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library as its users see it. */
class DegoptTest {
  record Person(String name, int id) {
    @Override
    public String toString() {
      return name;
    }
  }

  @Test
  void aJGraphTGraphGetsItsOwnEdgesBack() {
    var graph = new org.jgrapht.graph.DirectedPseudograph<Person, String>(null, null, false);
    List<Person> people =
        List.of(new Person("Al", 0), new Person("Al", 1), new Person("Bo", 2), new Person("Cy", 3));
    people.forEach(graph::addVertex);
    Map.of("x", "10", "long", "12", "yy", "23", "loop", "33")
        .forEach(
            (edge, ends) ->
                graph.addEdge(
                    people.get(ends.charAt(0) - '0'), people.get(ends.charAt(1) - '0'), edge));
    GraphHost<Person, String> plain = GraphHost.of(graph);
    assertThat(plain.edges(Degopt.solve(Instance.on(plain.host()).allow(IntegerSet.of(1)).build())))
        .containsExactly("x", "yy");
    GraphHost<Person, String> weighted =
        GraphHost.of(graph, edge -> BigDecimal.valueOf(edge.length()));
    InstanceBuilder matching =
        Instance.on(weighted.withSides(person -> person.id % 2 == 0))
            .weighted()
            .allow(IntegerSet.range(0, 1));
    assertThat(weighted.edges(Degopt.solve(matching.build()))).containsExactly("long");
    assertThat(
            weighted.edges(
                Degopt.solve(
                    matching.allowAt(weighted.name(people.get(0)), IntegerSet.of(1)).build())))
        .containsExactly("x", "yy");
  }

  @Test
  void aUsersSolverJoinsTheCheck() {
    Instance instance = Instance.on(Degopt.builtIn("named:petersen")).f(d -> d).build();
    Judgement judgement =
        Degopt.check(
            instance,
            Fixtures.solver("lazy", (given, search) -> Claim.optimal(Fixtures.edges(), 0)));
    assertThat(judgement.verdict()).isEqualTo(Verdict.REFUTED);
    assertThat(judgement.refutations())
        .singleElement()
        .asString()
        .contains("lazy claimed the optimum 0");
  }

  @Test
  void concurrentSolvesOfOneInstanceAgree() {
    Instance instance =
        Instance.on(Degopt.builtIn("named:karate")).f(d -> d).allow(IntegerSet.of(0, 3)).build();
    List<Future<Result>> runs =
        Stream.of("auto", "cpsat", "scip", "cpsat:plain", "scip:plain", "auto", "choco-lcg")
            .map(
                name ->
                    Workers.start(
                        () -> Degopt.solve(instance, Degopt.solver(name), Settings.DEFAULT)))
            .toList();
    assertThat(
            runs.stream()
                .map(Workers::join)
                .map(
                    result ->
                        result.status()
                            + " "
                            + result.value()
                            + " "
                            + Degopt.verify(instance, result.subgraph()))
                .distinct())
        .singleElement()
        .asString()
        .matches("optimal (\\d+) \\1");
  }

  @Test
  void filesAreReadWithOrWithoutWeights(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("K7"), "a b 0.5\nb c 2\n");
    assertThat(Fixtures.namedEdges(Degopt.read(file))).containsExactly("a-b", "b-c");
    assertThat(Fixtures.namedEdges(Degopt.readWeighted(file))).containsExactly("a-b:0.5", "b-c:2");
    assertThatThrownBy(() -> Degopt.builtIn(file.toString())).hasMessageContaining("Degopt.read");
    assertThatThrownBy(
            () -> Degopt.verify(Instance.on(Degopt.read(file)).build(), Fixtures.edges(0, 2)))
        .hasMessageContaining("a -- c is not in the host");
  }
}
