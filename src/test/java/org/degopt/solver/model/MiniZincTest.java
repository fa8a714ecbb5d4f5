package org.degopt.solver.model;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.degopt.Fixtures;
import org.degopt.Outside;
import org.degopt.fuzz.RandomInstances;
import org.degopt.graph.Components;
import org.degopt.graph.Graph;
import org.degopt.problem.Instance;
import org.degopt.problem.Scale;
import org.degopt.solver.BruteForce;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the formulations in models/ against brute force. */
class MiniZincTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"plain", "strong"})
  void agreesWithBruteForce(String model) throws Exception {
    List<Instance> instances =
        IntStream.range(0, 1000)
            .mapToObj(seed -> RandomInstances.generate(seed, 9).withScale(Scale.IDENTITY))
            .filter(
                i ->
                    i.rankings().isEmpty()
                        && i.host().size() > 3
                        && IntStream.range(0, i.host().order())
                            .allMatch(
                                v -> Math.max(i.function(v).max(), -i.function(v).min()) < 1000)
                        && Math.abs(i.weight(0)) < 1000)
            .limit(25)
            .toList();
    assertThat(instances).hasSize(25);
    for (Instance instance : instances) {
      Path data = Files.writeString(folder.resolve("instance.dzn"), data(instance));
      BigDecimal optimum = Fixtures.solve(new BruteForce(), instance).value();
      assertThat(
              Outside.run(
                  "minizinc", "--solver", "gecode", "models/" + model + ".mzn", data.toString()))
          .as(data(instance))
          .contains(
              optimum == null
                  ? List.of("UNSATISFIABLE")
                  : List.of("value = " + optimum + "\n", "=========="));
    }
    assertThat(
            Outside.run(
                "minizinc",
                "--solver",
                "gecode",
                "models/" + model + ".mzn",
                "models/petersen.dzn"))
        .contains("value = 26\n");
  }

  private static String data(Instance instance) {
    Graph graph = instance.host().graph();
    int n = graph.order();
    int top = instance.host().maxDegree();
    Components components = new Components(graph);
    int[] classOf = new int[n];
    List<Integer> component = new ArrayList<>();
    for (int c = 0; c < components.count(); c++) {
      for (int[] members : components.classes(c)) {
        component.add(c + 1);
        Arrays.stream(members).forEach(v -> classOf[v] = component.size());
      }
    }
    return "n=%d; m=%d; max_degree=%d; tail=%s; head=%s; w=%s; f=array2d(1..n, 0..max_degree, %s); allowed=%s; edge_counts=%s; classes=%d; class_of=%s; component=%s;"
        .formatted(
            n,
            graph.size(),
            top,
            list(graph.size(), e -> graph.tail(e) + 1),
            list(graph.size(), e -> graph.head(e) + 1),
            list(graph.size(), instance::weight),
            list(
                n * (top + 1),
                i ->
                    instance.function(i / (top + 1)).allows(i % (top + 1))
                        ? instance.function(i / (top + 1)).at(i % (top + 1))
                        : 0),
            list(n, v -> set(Arrays.stream(instance.function(v).allowed()))),
            set(IntStream.rangeClosed(0, graph.size()).filter(instance.edgeCounts()::contains)),
            component.size(),
            Arrays.toString(classOf),
            component);
  }

  private static List<Object> list(int size, IntFunction<Object> element) {
    return IntStream.range(0, size).mapToObj(element).toList();
  }

  private static String set(IntStream members) {
    return members.mapToObj(Integer::toString).collect(joining(",", "{", "}"));
  }
}
