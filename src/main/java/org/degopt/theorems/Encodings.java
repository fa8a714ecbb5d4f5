package org.degopt.theorems;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.formats.host.HostReader;
import org.degopt.formats.host.ReadOptions;
import org.degopt.formats.objective.Objective;
import org.degopt.formats.objective.Objective.Flag;
import org.degopt.graph.Graph;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;
import org.degopt.problem.Solver;
import org.degopt.solver.BruteForce;
import org.degopt.theorems.Statement.Route;
import org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * The introduction's three encodings, each against a direct algorithm for the problem that it
 * encodes.
 */
final class Encodings {
  /** Beyond these, there are too many labelled graphs, and the direct searches are too slow. */
  private static final int MAX_COMPLETE = 5;

  private static final int MAX_RANDOM = 18;

  private Encodings() {}

  static List<Statement> statements(CheckContext context) {
    return List.of(
        onGraphs(
            context,
            "perfect-matching",
            "the optimum of -(d-1)^2 is 0 exactly when there is a perfect matching",
            "-(d-1)^2",
            n -> 0,
            Encodings::hasPerfectMatching),
        onGraphs(
            context,
            "reduction-cubic-subgraph",
            "an optimum above n^2-n means a nonempty cubic subgraph, and conversely",
            "d==0 ? n-1 : d==3 ? n : 0",
            n -> n * n - n + 1,
            graph -> hasCubicSubgraph(graph, 0, new int[graph.order()])),
        statement(
            context,
            "reduction-exact-cover",
            "the optimum of d(d-3) and -(d-1)^2 is 0 exactly when there is an exact cover",
            new Route(
                "complete",
                "every family of up to three triples of n elements",
                Reach.upTo(3, Math.min(6, context.reach.completeUpTo())),
                n ->
                    families(n)
                        .forEach(
                            family ->
                                checkCover(n, family, List.of(new BruteForce()), context.reach))),
            (n, random) ->
                checkCover(
                    n,
                    Stream.generate(() -> triple(n, random)).limit(n + random.nextInt(n)).toList(),
                    context.reach.solvers(),
                    context.reach)));
  }

  private static Statement onGraphs(
      CheckContext context,
      String id,
      String says,
      String f,
      IntUnaryOperator threshold,
      Predicate<Graph> oracle) {
    BiConsumer<Graph, List<Solver>> check =
        (graph, solvers) -> {
          String edges =
              IntStream.range(0, graph.size())
                  .mapToObj(e -> (graph.tail(e) + 1) + " " + (graph.head(e) + 1) + "\n")
                  .collect(joining());
          check(
              new Case(
                  "p tw " + graph.order() + " " + graph.size() + "\n" + edges,
                  new Objective(Map.of(Flag.F, f))),
              threshold.applyAsInt(graph.order()),
              oracle.test(graph),
              solvers,
              context.reach);
        };
    return statement(
        context,
        id,
        says,
        new Route(
            "complete",
            "every labelled graph on n vertices",
            Reach.upTo(1, Math.min(MAX_COMPLETE, context.reach.completeUpTo())),
            n -> graphs(n).forEach(graph -> check.accept(graph, List.of(new BruteForce())))),
        (n, random) ->
            check.accept(
                HostReader.read(
                        "random:%d,%d,%d"
                            .formatted(
                                n,
                                Math.min(n * (n - 1) / 2, n + n / 3 + random.nextInt(n)),
                                random.nextInt(1_000_000)),
                        ReadOptions.DEFAULT)
                    .host()
                    .graph(),
                context.reach.solvers()));
  }

  private static Statement statement(
      CheckContext context,
      String id,
      String says,
      Route complete,
      BiConsumer<Integer, Random> randomCase) {
    Reach reach = context.reach;
    List<Integer> sizes =
        reach.modelSizes().stream().map(n -> Math.min(n, MAX_RANDOM)).distinct().toList();
    List<Route> models =
        context.bySolvers(
            "random instances",
            sizes,
            (n, solvers) -> {
              Random random = reach.random(n);
              IntStream.range(0, reach.samples()).forEach(i -> randomCase.accept(n, random));
            });
    return CheckContext.statement(id, says, complete, models);
  }

  private static void check(
      Case test, int threshold, boolean exists, List<Solver> solvers, Reach reach) {
    for (Solver solver : solvers) {
      BigDecimal optimum = test.prove(solver, reach.settings()).value();
      CheckFailure.require(
          optimum != null && (optimum.intValueExact() >= threshold) == exists,
          () ->
              solver.name()
                  + " proves "
                  + optimum
                  + ", but a direct search "
                  + (exists ? "finds one" : "finds none"),
          test.command());
    }
  }

  private static void checkCover(int n, List<Integer> family, List<Solver> solvers, Reach reach) {
    StringBuilder text =
        new StringBuilder("% bip\n% " + 3 * family.size() + " " + family.size() + " " + n + "\n");
    for (int i = 0; i < family.size(); i++) {
      for (int rest = family.get(i); rest != 0; rest &= rest - 1) {
        text.append(i + 1).append(' ').append(Integer.numberOfTrailingZeros(rest) + 1).append('\n');
      }
    }
    check(
        new Case(text.toString(), new Objective(Map.of(Flag.F, "d*(d-3)", Flag.G, "-(d-1)^2"))),
        0,
        partitions(family, (1 << n) - 1),
        solvers,
        reach);
  }

  private static Stream<Graph> graphs(int n) {
    Graph complete = Host.complete(n).graph();
    return IntStream.range(0, 1 << complete.size())
        .mapToObj(
            mask -> {
              GraphBuilder edges = new GraphBuilder();
              complete.subgraph(e -> (mask >> e & 1) != 0).forEachEdge(edges::add);
              return edges.build(n);
            });
  }

  /** Returns the families as lists of bit masks. */
  private static Set<List<Integer>> families(int n) {
    int[] triples = IntStream.range(0, 1 << n).filter(set -> Integer.bitCount(set) == 3).toArray();
    Set<List<Integer>> families = new LinkedHashSet<>();
    for (int a : triples) {
      for (int b : triples) {
        for (int c : triples) {
          families.add(IntStream.of(a, b, c).distinct().sorted().boxed().toList());
        }
      }
    }
    return families;
  }

  private static int triple(int n, Random random) {
    return random.ints(0, n).distinct().limit(3).map(element -> 1 << element).sum();
  }

  private static boolean partitions(List<Integer> family, int uncovered) {
    return uncovered == 0
        || family.stream()
            .anyMatch(
                set ->
                    (set & Integer.lowestOneBit(uncovered)) != 0
                        && (set & ~uncovered) == 0
                        && partitions(family, uncovered & ~set));
  }

  private static boolean hasPerfectMatching(Graph graph) {
    SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, graph.order()).forEach(copy::addVertex);
    graph.subgraph(e -> true).forEachEdge(copy::addEdge);
    return 2 * new SparseEdmondsMaximumCardinalityMatching<>(copy).getMatching().getEdges().size()
        == graph.order();
  }

  /** Decides the edges from e on. They come by tail, so the vertices before e's tail are final. */
  private static boolean hasCubicSubgraph(Graph graph, int e, int[] degree) {
    int settled = e == graph.size() ? graph.order() : graph.tail(e);
    for (int v = 0; v < graph.order(); v++) {
      if (degree[v] > 3 || (v < settled && degree[v] % 3 != 0)) {
        return false;
      }
    }
    if (e == graph.size()) {
      return Arrays.stream(degree).sum() > 0;
    }
    int[] more = degree.clone();
    more[graph.tail(e)]++;
    more[graph.head(e)]++;
    return hasCubicSubgraph(graph, e + 1, more) || hasCubicSubgraph(graph, e + 1, degree);
  }
}
