package org.degopt.solver.auto;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.degopt.graph.Graph;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.problem.Settings;
import org.degopt.solver.auto.reduce.Presolve;
import org.degopt.solver.concave.Envelopes;
import org.degopt.solver.concave.Relaxation;

/** Prints how the time of presolve and flow grows with ten times the host, in a warm JVM. */
public final class Growth {
  private static final int RUNS = 7;

  private Growth() {}

  public static void main(String[] args) {
    for (String kind : List.of("grid", "random")) {
      double[] before = null;
      for (int edges : new int[] {100_000, 1_000_000}) {
        Instance instance = rugged(kind.equals("grid") ? grid(edges) : random(edges));
        double[] now = {
          best(() -> new Presolve(instance)),
          best(() -> new Relaxation(new Envelopes(instance), Search.starting(Settings.DEFAULT)))
        };
        System.out.printf(
            Locale.ROOT,
            "%s, %d edges: presolve %.0f ms, flow %.0f ms%s%n",
            kind,
            instance.host().size(),
            now[0],
            now[1],
            before == null
                ? ""
                : String.format(
                    Locale.ROOT, " (%.1f and %.1f times)", now[0] / before[0], now[1] / before[1]));
        before = now;
      }
    }
  }

  private static double best(Runnable work) {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < RUNS; i++) {
      long started = System.nanoTime();
      work.run();
      least = Math.min(least, System.nanoTime() - started);
    }
    return least / 1e6;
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
}
