package org.degopt.solver.auto;

import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.degopt.graph.Graph;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.problem.Settings;
import org.degopt.solver.auto.reduce.Presolve;
import org.degopt.solver.concave.Envelopes;
import org.degopt.solver.concave.Relaxation;

/**
 * Prints how the time of presolve and flow grows with ten times the host, in a warm JVM. A
 * breadth-first search beside them shows what the cache does to work that is linear.
 */
public final class Growth {
  private static final int RUNS = 7;

  private Growth() {}

  public static void main(String[] args) {
    print("grid, rugged", edges -> rugged(grid(edges)));
    print("random, rugged", edges -> rugged(random(edges)));
    print("random, nearly cubic", edges -> nearlyCubic(random(edges)));
  }

  private static void print(String name, IntFunction<Instance> withEdges) {
    Instance small = withEdges.apply(100_000);
    Instance large = withEdges.apply(1_000_000);
    System.out.printf(
        Locale.ROOT,
        "%s, %d and %d edges: search %s, presolve %s, flow %s%n",
        name,
        small.host().size(),
        large.host().size(),
        compare(small, large, instance -> search(instance.host().graph())),
        compare(small, large, Presolve::new),
        compare(
            small,
            large,
            instance ->
                new Relaxation(new Envelopes(instance), Search.starting(Settings.DEFAULT))));
  }

  /** The two take turns, so that both are timed with the same compiled code. */
  private static String compare(Instance small, Instance large, Consumer<Instance> work) {
    double slow = Double.POSITIVE_INFINITY;
    double fast = Double.POSITIVE_INFINITY;
    for (int i = 0; i < RUNS; i++) {
      slow = Math.min(slow, millis(() -> work.accept(large)));
      fast = Math.min(fast, millis(() -> work.accept(small)));
    }
    return String.format(Locale.ROOT, "%.1f and %.0f ms (%.1f times)", fast, slow, slow / fast);
  }

  private static void search(Graph graph) {
    boolean[] seen = new boolean[graph.order()];
    int[] queue = new int[graph.order()];
    for (int root = 0, next = 0, end = 0; root < seen.length; root++) {
      if (!seen[root]) {
        seen[root] = true;
        queue[end++] = root;
      }
      for (; next < end; next++) {
        for (int i = 0, v = queue[next]; i < graph.degree(v); i++) {
          int u = graph.neighbour(v, i);
          if (!seen[u]) {
            seen[u] = true;
            queue[end++] = u;
          }
        }
      }
    }
  }

  private static double millis(Runnable work) {
    long started = System.nanoTime();
    work.run();
    return (System.nanoTime() - started) / 1e6;
  }

  /** Keeps a random 70% of a square grid. */
  private static Graph grid(int edges) {
    int side = (int) Math.round(Math.sqrt(edges / 1.4));
    Random random = new Random(1);
    GraphBuilder graph = new GraphBuilder();
    for (int v = 0; v < side * side; v++) {
      if (v % side < side - 1 && random.nextDouble() < 0.7) {
        graph.add(v, v + 1);
      }
      if (v + side < side * side && random.nextDouble() < 0.7) {
        graph.add(v, v + side);
      }
    }
    return graph.build(side * side);
  }

  /** Has the mean degree 10. */
  private static Graph random(int edges) {
    Random random = new Random(1);
    GraphBuilder graph = new GraphBuilder();
    for (int e = 0; e < edges; e++) {
      graph.add(random.nextInt(edges / 5), random.nextInt(edges / 5));
    }
    return graph.build(edges / 5);
  }

  private static Instance rugged(Graph graph) {
    return Instance.on(Host.of(graph)).f(d -> (7L * d * d + 3L * d) % 23).build();
  }

  /** Here the last needs are met by long paths, whose searches range over the whole host. */
  private static Instance nearlyCubic(Graph graph) {
    return Instance.on(Host.of(graph)).f(d -> -(d - 3L) * (d - 3L)).build();
  }
}
