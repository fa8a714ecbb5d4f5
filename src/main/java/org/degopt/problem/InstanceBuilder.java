package org.degopt.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.degopt.graph.Decimals;
import org.degopt.graph.Graph;
import org.degopt.graph.Host;
import org.degopt.graph.Hypergraph;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.jspecify.annotations.Nullable;

/** States an objective on a host in the user's terms, and turns it into integer scores. */
public final class InstanceBuilder {
  private static final long MAX_RANKED_VALUES = 50_000_000;

  /** What was said about one side, or about every vertex of a host without sides. */
  private static final class Side {
    Valuation valuation = Valuation.ZERO;
    @Nullable RankedValuation ranked;
    IntegerSet allowed = IntegerSet.ALL;

    void set(Valuation plain, @Nullable RankedValuation byRank) {
      valuation = plain;
      ranked = byRank;
    }
  }

  private final Host host;
  private final Side left = new Side();
  private final Side right = new Side();
  private final Map<Integer, Valuation> ownValuation = new HashMap<>();
  private final Map<Integer, IntegerSet> ownAllowed = new HashMap<>();
  private final List<int[]> required = new ArrayList<>();
  private final List<int[]> forbidden = new ArrayList<>();
  private boolean hasG;
  private boolean weighted;
  private boolean minimize;
  private IntegerSet edgeCounts = IntegerSet.ALL;
  private OptionalInt places = OptionalInt.empty();

  InstanceBuilder(Host host) {
    this.host = host;
  }

  /** Sets the value of a degree at every vertex, or at the left side if g is given. Default 0. */
  public InstanceBuilder f(IntToLongFunction f) {
    return f(exact(f));
  }

  /** Sets f to a function with decimal values, or one that depends on the degree in the host. */
  public InstanceBuilder f(Valuation f) {
    left.set(f, null);
    return this;
  }

  /** Sets f to a function of the degree and its position in the ascending degree sequence. */
  public InstanceBuilder rankedF(RankedValuation f) {
    left.set(Valuation.ZERO, f);
    return this;
  }

  /** Sets the value of a degree at the right side of a host with sides. */
  public InstanceBuilder g(IntToLongFunction g) {
    return g(exact(g));
  }

  /** Sets g to a function with decimal values, or one that depends on the degree in the host. */
  public InstanceBuilder g(Valuation g) {
    requireSides();
    hasG = true;
    right.set(g, null);
    return this;
  }

  /** Sets g to a function of the degree and its position among the degrees of the right side. */
  public InstanceBuilder rankedG(RankedValuation g) {
    g(Valuation.ZERO);
    right.ranked = g;
    return this;
  }

  /** Permits only these degrees, at every vertex. */
  public InstanceBuilder allow(IntegerSet degrees) {
    left.allowed = left.allowed.intersect(degrees);
    right.allowed = right.allowed.intersect(degrees);
    return this;
  }

  /** Permits only these degrees at the left side. */
  public InstanceBuilder allowLeft(IntegerSet degrees) {
    requireSides();
    left.allowed = left.allowed.intersect(degrees);
    return this;
  }

  /** Permits only these degrees at the right side. */
  public InstanceBuilder allowRight(IntegerSet degrees) {
    requireSides();
    right.allowed = right.allowed.intersect(degrees);
    return this;
  }

  /** Gives the named vertex its own function, in place of f or g. */
  public InstanceBuilder valueAt(String vertex, Valuation f) {
    ownValuation.put(given(vertex), f);
    return this;
  }

  /** Gives the named vertex its own permitted degrees, in place of all others. */
  public InstanceBuilder allowAt(String vertex, IntegerSet degrees) {
    ownAllowed.put(given(vertex), degrees);
    return this;
  }

  /** Adds the host's weights of the chosen edges to the value. */
  public InstanceBuilder weighted() {
    if (weights().isEmpty() && host.size() > 0) {
      throw new InputException("the host has no edge weights");
    }
    weighted = host.size() > 0;
    return this;
  }

  /** Seeks the least value instead of the greatest. */
  public InstanceBuilder minimize() {
    minimize = true;
    return this;
  }

  /** Permits only these numbers of edges, or of hyperedges. */
  public InstanceBuilder edges(IntegerSet counts) {
    edgeCounts = counts;
    return this;
  }

  /** Requires the edge or hyperedge with these ends to be chosen. */
  public InstanceBuilder require(String... ends) {
    required.add(edge(ends));
    return this;
  }

  /** Rules out the edge or hyperedge with these ends. It still counts in the host's degrees. */
  public InstanceBuilder forbid(String... ends) {
    forbidden.add(edge(ends));
    return this;
  }

  /** Rounds the weights and values that have more decimal places than this. */
  public InstanceBuilder decimals(int most) {
    if (most < 0) {
      throw new InputException("the number of decimal places must be 0 or more, not " + most);
    }
    places = OptionalInt.of(most);
    return this;
  }

  /**
   * Tabulates the functions and returns the instance. Values with more digits than the solvers can
   * take are rounded, which the instance's {@link Scale#tolerance} then shows.
   *
   * @throws InputException if a value is undefined, or the values are too large to sum in 64 bits
   */
  public Instance build() {
    boolean countsHyperedges = host.hypergraph().isPresent() && !edgeCounts.equals(IntegerSet.ALL);
    Host whole = countsHyperedges ? host.withHyperedgeCount() : host;
    Decimals weights = host.weights().filter(given -> weighted).orElse(Decimals.of(new long[0], 0));
    ScoreTables tables = new ScoreTables(whole, weights, minimize);
    int[] tableOf = Arrays.copyOf(tabulateVertices(tables), whole.order());
    host.hypergraph()
        .ifPresent(hypergraph -> tabulateHyperedges(hypergraph, whole, tables, tableOf));
    Arrays.stream(tableOf).forEach(tables::use);
    List<RankedTables> ranked = new ArrayList<>();
    if (left.ranked != null) {
      tabulateRanks(left.ranked, v -> !hasG || host.isLeft(v), tables, ranked);
    }
    if (right.ranked != null) {
      tabulateRanks(right.ranked, v -> !host.isLeft(v), tables, ranked);
    }
    return tables
        .instance(
            places,
            scores -> {
              List<DegreeFunction> scored = scores.functions();
              DegreeFunction[] functions = new DegreeFunction[whole.order()];
              Arrays.setAll(functions, v -> scored.get(tableOf[v]));
              return new Instance(
                  whole,
                  functions,
                  scores.weights(),
                  countsHyperedges ? IntegerSet.ALL : edgeCounts,
                  ranked.stream()
                      .map(
                          r ->
                              new Ranking(
                                  r.vertices, scored.subList(r.first, r.first + r.vertices.size())))
                      .toList(),
                  scores.scale());
            })
        .requiring(subgraph(required, whole))
        .forbidding(subgraph(forbidden, whole));
  }

  private int[] edge(String... names) {
    int[] ends = Arrays.stream(names).mapToInt(this::given).sorted().toArray();
    boolean exists =
        host.hypergraph()
            .map(hypergraph -> hypergraph.edge(ends) >= 0)
            .orElseGet(() -> ends.length == 2 && host.joins(ends[0], ends[1], ends[1]));
    if (!exists) {
      throw new InputException("edge " + String.join(" -- ", names) + " is not in the host");
    }
    return ends;
  }

  /** A hyperedge stands for all of its edges in the incidence graph. */
  private static Subgraph subgraph(List<int[]> edges, Host whole) {
    Subgraph.Builder subgraph = Subgraph.builder();
    for (int[] ends : edges) {
      if (whole.hypergraph().isEmpty()) {
        subgraph.add(ends[0], ends[1]);
      } else {
        Graph incidence = whole.graph();
        int v = whole.givenOrder() + whole.hypergraph().orElseThrow().edge(ends);
        IntStream.range(0, whole.degree(v))
            .forEach(i -> subgraph.add(v, incidence.neighbour(v, i)));
      }
    }
    return subgraph.build();
  }

  /** A hyperedge takes none of its edges, or all of them and its weight. */
  private void tabulateHyperedges(
      Hypergraph hypergraph, Host whole, ScoreTables tables, int[] tableOf) {
    Map<Map.Entry<Integer, BigDecimal>, Integer> shared = new HashMap<>();
    for (int e = 0; e < hypergraph.size(); e++) {
      int h = whole.degree(hypergraph.order() + e);
      BigDecimal weight = weighted ? hypergraph.weights().orElseThrow().get(e) : BigDecimal.ZERO;
      tableOf[hypergraph.order() + e] =
          shared.computeIfAbsent(
              Map.entry(h, weight),
              key -> tables.add(h, IntegerSet.of(0, h), d -> d == h ? weight : BigDecimal.ZERO));
    }
    if (whole.order() > host.order()) {
      tableOf[host.order()] = tables.add(hypergraph.size(), edgeCounts, d -> BigDecimal.ZERO);
    }
  }

  private Optional<Decimals> weights() {
    return host.hypergraph().flatMap(Hypergraph::weights).or(host::weights);
  }

  private int given(String vertex) {
    int v = host.vertex(vertex);
    if (v >= host.givenOrder()) {
      throw new InputException(vertex + " is no vertex of the hypergraph");
    }
    return v;
  }

  /** Returns the table of each vertex. Vertices of one side and host degree share theirs. */
  private int[] tabulateVertices(ScoreTables tables) {
    int[] tableOf = new int[host.givenOrder()];
    int[][] shared = new int[2][host.maxDegree() + 1];
    Arrays.fill(shared[0], -1);
    Arrays.fill(shared[1], -1);
    boolean anyOwn = !ownValuation.isEmpty() || !ownAllowed.isEmpty();
    for (int v = 0; v < tableOf.length; v++) {
      int[] byDegree = shared[host.isLeft(v) ? 0 : 1];
      int h = host.degree(v);
      if (anyOwn && (ownValuation.containsKey(v) || ownAllowed.containsKey(v))) {
        tableOf[v] = tabulate(v, tables);
      } else {
        if (byDegree[h] < 0) {
          byDegree[h] = tabulate(v, tables);
        }
        tableOf[v] = byDegree[h];
      }
    }
    return tableOf;
  }

  private int tabulate(int v, ScoreTables tables) {
    Valuation f = ownValuation.getOrDefault(v, (hasG && !host.isLeft(v) ? right : left).valuation);
    int h = host.degree(v);
    return tables.add(h, allowed(v), d -> f.at(d, h));
  }

  private IntegerSet allowed(int v) {
    return ownAllowed.getOrDefault(v, (host.isLeft(v) ? left : right).allowed);
  }

  private record RankedTables(List<Integer> vertices, int first) {}

  private void tabulateRanks(
      RankedValuation f, IntPredicate side, ScoreTables tables, List<RankedTables> ranked) {
    if (!ownValuation.isEmpty()) {
      throw new InputException("a ranked objective (r) cannot be combined with per-vertex values");
    }
    List<Integer> vertices = IntStream.range(0, host.givenOrder()).filter(side).boxed().toList();
    if (vertices.isEmpty()) {
      return;
    }
    int top = vertices.stream().mapToInt(host::degree).max().orElseThrow();
    if (vertices.size() * (top + 1L) > MAX_RANKED_VALUES) {
      throw new InputException(
          "a ranked objective (r) on %s vertices of degree up to %s needs more than %s values, which is the limit"
              .formatted(vertices.size(), top, MAX_RANKED_VALUES));
    }
    BitSet occurs = new BitSet();
    for (int v : vertices) {
      IntStream.rangeClosed(0, host.degree(v)).filter(allowed(v)::contains).forEach(occurs::set);
    }
    ranked.add(new RankedTables(vertices, tables.count()));
    for (int position = 1; position <= vertices.size(); position++) {
      int r = position;
      tables.use(
          tables.add(top, IntegerSet.ALL, d -> occurs.get(d) ? f.at(d, r) : BigDecimal.ZERO));
    }
  }

  private void requireSides() {
    if (!host.hasSides()) {
      throw new InputException("the host has no left and right side");
    }
  }

  private static Valuation exact(IntToLongFunction f) {
    return (d, h) -> BigDecimal.valueOf(f.applyAsLong(d));
  }
}
