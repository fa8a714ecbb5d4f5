package org.degopt.builtin;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.degopt.formats.text.Heap;
import org.degopt.formats.text.Positions;
import org.degopt.graph.Graph;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;
import org.degopt.graph.Hypergraph;
import org.degopt.graph.InputException;
import org.degopt.graph.Names;
import org.jgrapht.generate.BarabasiAlbertGraphGenerator;
import org.jgrapht.generate.RandomRegularGraphGenerator;

/** Generated hosts, written like {@code grid:10,20}. A seed always gives the same graph. */
enum Family {
  PATH("N"),
  CYCLE("N"),
  GRID("ROWS,COLUMNS"),
  RANDOM("N,EDGES,SEED"),
  BIPARTITE("M,N,EDGES,SEED"),
  REGULAR("N,DEGREE,SEED"),
  POWERLAW("N,LINKS,SEED"),
  UNIFORM("N,K");

  private final String parameters;

  Family(String parameters) {
    this.parameters = parameters;
  }

  static Optional<Family> of(String host) {
    return Arrays.stream(values()).filter(family -> host.startsWith(family.prefix())).findFirst();
  }

  Host generate(String host) {
    String arguments = host.substring(prefix().length());
    if (!arguments.matches("\\d{1,9}(,\\d{1,9}){" + (parameters.split(",", -1).length - 1) + "}")) {
      throw new InputException(host + ": write " + prefix() + parameters + " with integers");
    }
    int[] a = Arrays.stream(arguments.split(",", -1)).mapToInt(Integer::parseInt).toArray();
    try {
      return switch (this) {
        case PATH -> grid(1, a[0], false);
        case CYCLE -> grid(1, a[0], true);
        case GRID -> grid(a[0], a[1], false);
        case RANDOM -> random(Names.numbered(a[0], 0), a[0], 0, a[1], a[2]);
        case BIPARTITE ->
            random(Names.twoMode(a[0], a[1]), a[0], a[0], a[2], a[3]).withSides(v -> v < a[0]);
        case UNIFORM -> uniform(a[0], a[1]);
        case REGULAR -> {
          Heap.require(a[0], 4L * a[0] * a[1]);
          yield NamedGraphs.generate(
              graph ->
                  new RandomRegularGraphGenerator<Integer, org.jgrapht.graph.DefaultEdge>(
                          a[0], a[1], a[2])
                      .generateGraph(graph));
        }
        case POWERLAW -> {
          Heap.require(a[0], 8L * a[0] * a[1]);
          yield NamedGraphs.generate(
              graph ->
                  new BarabasiAlbertGraphGenerator<Integer, org.jgrapht.graph.DefaultEdge>(
                          a[1], a[1], a[0], a[2])
                      .generateGraph(graph));
        }
      };
    } catch (IllegalArgumentException e) {
      throw new InputException(host + ": " + e.getMessage(), e);
    }
  }

  private String prefix() {
    return name().toLowerCase(Locale.ROOT) + ":";
  }

  /** The complete k-uniform hypergraph, with its hyperedges in lexicographic order. */
  private static Host uniform(int n, int k) {
    if (k < 1 || k > n) {
      throw new InputException("a hyperedge needs between 1 and N vertices");
    }
    long size = 1;
    for (int i = 1; i <= Math.min(k, n - k) && size <= Graph.MAX_ORDER; i++) {
      size = size * (n - i + 1) / i;
    }
    if (size > Graph.MAX_ORDER) {
      throw new InputException(
          "it has more than " + Graph.MAX_ORDER + " hyperedges, which is the limit");
    }
    Heap.require(n + size, size * (k + 8L));
    Hypergraph.Builder edges = Hypergraph.builder(Names.numbered(n, 0));
    int[] ends = IntStream.range(0, k).toArray();
    for (int last = k - 1; last >= 0; ) {
      edges.add(ends);
      last = k - 1;
      while (last >= 0 && ends[last] == n - k + last) {
        last--;
      }
      for (int i = last; i >= 0 && i < k; i++) {
        ends[i] = i == last ? ends[i] + 1 : ends[i - 1] + 1;
      }
    }
    return Host.of(edges.build());
  }

  private static Host grid(int rows, int columns, boolean closed) {
    Heap.require((long) rows * columns, (rows > 1 ? 2L : 1L) * rows * columns);
    GraphBuilder edges = new GraphBuilder();
    for (int v = 0; v < rows * columns; v++) {
      if (v % columns > 0) {
        edges.add(v - 1, v);
      }
      if (v >= columns) {
        edges.add(v - columns, v);
      }
    }
    if (closed) {
      if (columns < 3) {
        throw new InputException("a cycle needs at least 3 vertices");
      }
      edges.add(0, columns - 1);
    }
    Positions lattice = new Positions();
    for (int v = 0; rows > 1 && v < rows * columns && lattice.wants(v); v++) {
      int row = v / columns;
      lattice.put(v, v % columns, -row);
    }
    return lattice.on(Host.of(edges.build(rows * columns)));
  }

  /**
   * Draws distinct edges, each from a vertex below {@code below} to a later one from {@code from}
   * on.
   */
  private static Host random(Names names, int below, int from, int size, long seed) {
    int n = names.count();
    long possible = from == 0 ? (long) below * (n - 1) / 2 : (long) below * (n - from);
    if (size > possible) {
      throw new InputException("at most " + possible + " edges fit");
    }
    Heap.require(n, 3L * size);
    Random random = new Random(seed);
    Set<Long> drawn = new HashSet<>();
    GraphBuilder edges = new GraphBuilder();
    while (drawn.size() < size) {
      int u = random.nextInt(below);
      int v = from + random.nextInt(n - from);
      if (u < v && drawn.add((long) u * n + v)) {
        edges.add(u, v);
      }
    }
    return edges.build(names);
  }
}
