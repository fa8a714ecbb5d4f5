package org.degopt;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.formats.host.HostReader;
import org.degopt.formats.host.ReadOptions;
import org.degopt.graph.Graph;
import org.degopt.graph.Host;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Result;
import org.degopt.problem.Search;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.solver.Runner;

/** Small things that many tests need. */
public final class Fixtures {
  public static final Settings SETTINGS = Settings.DEFAULT.withThreads(1);

  private Fixtures() {}

  /** Returns a solver that behaves as it is told. */
  public static Solver solver(String name, BiFunction<Instance, Search, Claim> behaviour) {
    return new Solver() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public Claim solve(Instance instance, Search search) {
        return behaviour.apply(instance, search);
      }
    };
  }

  /** Returns the edges given as u, v, u, v and so on. */
  public static Subgraph edges(int... ends) {
    Subgraph.Builder edges = Subgraph.builder();
    for (int i = 0; i < ends.length; i += 2) {
      edges.add(ends[i], ends[i + 1]);
    }
    return edges.build();
  }

  public static Host host(String builtIn) {
    return HostReader.read(builtIn, ReadOptions.DEFAULT).host();
  }

  public static Result solve(Solver solver, Instance instance) {
    return Runner.run(solver, instance, SETTINGS);
  }

  /** Returns the edges of a host by name, like "a-b", each with its weight if it has one. */
  public static List<String> namedEdges(Host host) {
    Graph graph = host.graph();
    return IntStream.range(0, graph.size())
        .mapToObj(
            e ->
                Stream.of(graph.tail(e), graph.head(e))
                        .map(host::name)
                        .sorted()
                        .collect(joining("-"))
                    + host.weights()
                        .map(w -> ":" + w.get(e).stripTrailingZeros().toPlainString())
                        .orElse(""))
        .sorted()
        .toList();
  }

  public static List<String> names(Host host) {
    return IntStream.range(0, host.order()).mapToObj(host::name).toList();
  }
}
