package org.degopt.formats.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.graph.Host;

/**
 * Places vertices where the host says, or else so that distances in the plane follow distances in
 * the graph: stress is lowered by stochastic gradient descent, after Zheng, Pawar and Goodman. A
 * large graph keeps only the distances from some pivots, and the lengths of its edges.
 */
final class Placement {
  private static final int MAX_PAIRS = 1_500_000;
  private static final int ROUNDS = 25;
  private static final int MAX_COLUMN = 25;

  /** A pair of vertices at its wanted distance. */
  private record Term(int u, int v, int distance) {}

  final double[] x;
  final double[] y;

  Placement(Host whole) {
    // The vertex that counts hyperedges would pull them all together, and is left out.
    Host host = whole.hypergraph().map(Host::of).orElse(whole);
    int n = host.order();
    x = new double[n];
    y = new double[n];
    int left = (int) IntStream.range(0, n).filter(host::isLeft).count();
    if (GivenPlaces.suffice(whole)) {
      GivenPlaces.fill(whole.positions(), host.graph(), x, y);
    } else if (host.hasSides() && Math.max(left, n - left) <= MAX_COLUMN) {
      int[] placed = new int[2];
      for (int v = 0; v < n; v++) {
        int side = host.isLeft(v) ? 0 : 1;
        x[v] = 0.6 * side;
        y[v] = (0.5 + placed[side]++) / (side == 0 ? left : n - left);
      }
    } else if (host.isComplete()) {
      Arrays.setAll(x, v -> Math.sin(2 * Math.PI * v / n));
      Arrays.setAll(y, v -> -Math.cos(2 * Math.PI * v / n));
    } else {
      relax(host.graph());
    }
  }

  private void relax(Graph graph) {
    Random random = new Random(0);
    Arrays.setAll(x, v -> random.nextDouble());
    Arrays.setAll(y, v -> random.nextDouble());
    List<Term> terms = terms(graph, random);
    double firstStep = Math.pow(terms.stream().mapToInt(Term::distance).max().orElse(1), 2);
    for (int round = 0; round < ROUNDS; round++) {
      double step = firstStep * Math.pow(0.05 / firstStep, round / (ROUNDS - 1.0));
      Collections.shuffle(terms, random);
      terms.forEach(term -> pull(term, step));
    }
  }

  private void pull(Term term, double step) {
    double dx = x[term.v] - x[term.u];
    double dy = y[term.v] - y[term.u];
    double length = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
    double share =
        Math.min(1, step / term.distance / term.distance) * (length - term.distance) / length / 2;
    x[term.v] -= share * dx;
    y[term.v] -= share * dy;
    x[term.u] += share * dx;
    y[term.u] += share * dy;
  }

  private static List<Term> terms(Graph graph, Random random) {
    int n = graph.order();
    List<Integer> pivots = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(pivots, random);
    boolean everyPair = (long) n * n / 2 <= MAX_PAIRS;
    int count = everyPair ? n : MAX_PAIRS / n;
    List<Term> terms = new ArrayList<>();
    for (int e = 0; e < graph.size(); e++) {
      terms.add(new Term(graph.tail(e), graph.head(e), 1));
    }
    for (int u : pivots.subList(0, count)) {
      int[] distance = distances(graph, u);
      // Another component lies just beyond this one, and no nearer than a crowd of n would allow.
      int apart = Math.max(Arrays.stream(distance).max().orElse(0) + 1, (int) Math.sqrt(n) / 4 + 2);
      for (int v = everyPair ? u + 1 : 0; v < n; v++) {
        if (distance[v] < 0 || distance[v] > 1) {
          terms.add(new Term(u, v, distance[v] < 0 ? apart : distance[v]));
        }
      }
    }
    return terms;
  }

  private static int[] distances(Graph graph, int from) {
    int[] distance = new int[graph.order()];
    Arrays.fill(distance, -1);
    int[] queue = new int[graph.order()];
    queue[0] = from;
    distance[from] = 0;
    for (int next = 0, reached = 1; next < reached; next++) {
      int u = queue[next];
      for (int i = 0; i < graph.degree(u); i++) {
        int v = graph.neighbour(u, i);
        if (distance[v] < 0) {
          distance[v] = distance[u] + 1;
          queue[reached++] = v;
        }
      }
    }
    return distance;
  }
}
