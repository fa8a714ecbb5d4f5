package org.degopt.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.degopt.graph.Graph;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;

/**
 * An immutable instance of degree sequence optimization.
 *
 * <p>Solvers see one form only: maximize an integer <em>score</em>, the sum of each vertex's
 * function at its degree, the weights of the chosen edges and the rankings. {@link #scale} turns a
 * score back into the user's value. The magnitudes of all terms sum to less than 2^62, so no score,
 * and no difference of two, overflows a long.
 */
public final class Instance {
  static final long MAX_MAGNITUDE = 1L << 62;

  private final Host host;
  private final DegreeFunction[] functions;
  private final long[] weights;
  private final IntegerSet edgeCounts;
  private final List<Ranking> rankings;
  private final Scale scale;
  private final BitSet required;
  private final BitSet forbidden;
  private final long ceiling;
  private final long range;

  Instance(
      Host host,
      DegreeFunction[] functions,
      long[] weights,
      IntegerSet edgeCounts,
      List<Ranking> rankings,
      Scale scale) {
    this(host, functions, weights, edgeCounts, rankings, scale, new BitSet(), new BitSet());
  }

  private Instance(
      Host host,
      DegreeFunction[] functions,
      long[] weights,
      IntegerSet edgeCounts,
      List<Ranking> rankings,
      Scale scale,
      BitSet required,
      BitSet forbidden) {
    this.host = host;
    this.functions = functions;
    this.weights = weights;
    this.edgeCounts = edgeCounts;
    this.rankings = List.copyOf(rankings);
    this.scale = scale;
    this.required = required;
    this.forbidden = forbidden;
    checkShape();
    long magnitude = 0;
    long best = 0;
    long worst = 0;
    for (DegreeFunction f : terms()) {
      magnitude = grow(magnitude, Math.max(f.max(), -f.min()));
      best += f.max();
      worst += f.min();
    }
    for (long weight : weights) {
      magnitude = grow(magnitude, Math.abs(Math.max(weight, -Long.MAX_VALUE)));
      best += Math.max(0, weight);
      worst += Math.min(0, weight);
    }
    ceiling = best;
    range = best - worst;
  }

  /** Starts an instance on a host, in the user's terms: lambdas, decimals and either sense. */
  public static InstanceBuilder on(Host host) {
    return new InstanceBuilder(host);
  }

  /** Returns the instance that maximizes the given scores, with no weights or edge count. */
  public static Instance of(Host host, IntFunction<DegreeFunction> function) {
    DegreeFunction[] functions = new DegreeFunction[host.order()];
    Arrays.setAll(functions, function);
    return new Instance(host, functions, new long[0], IntegerSet.ALL, List.of(), Scale.IDENTITY);
  }

  /** Returns this instance with a score for each edge of the host's graph. */
  public Instance withWeights(IntToLongFunction weight) {
    long[] scores = new long[host.graph().size()];
    boolean any = false;
    for (int e = 0; e < scores.length; e++) {
      scores[e] = weight.applyAsLong(e);
      any |= scores[e] != 0;
    }
    long[] kept = any ? scores : new long[0];
    return new Instance(host, functions, kept, edgeCounts, rankings, scale, required, forbidden);
  }

  /** Returns this instance with other permitted numbers of edges. */
  public Instance withEdgeCounts(IntegerSet counts) {
    return new Instance(host, functions, weights, counts, rankings, scale, required, forbidden);
  }

  /** Returns this instance with other rankings. */
  public Instance withRankings(List<Ranking> ranked) {
    return new Instance(host, functions, weights, edgeCounts, ranked, scale, required, forbidden);
  }

  /** Returns the same scores, standing for other values. */
  public Instance withScale(Scale other) {
    return new Instance(host, functions, weights, edgeCounts, rankings, other, required, forbidden);
  }

  /**
   * Returns this instance with more edges that must be chosen.
   *
   * @throws InputException if one is forbidden, or is not in the host
   */
  public Instance requiring(Subgraph edges) {
    return fixing(union(required, edges), forbidden);
  }

  /**
   * Returns this instance with more edges that must not be chosen.
   *
   * @throws InputException if one is required, or is not in the host
   */
  public Instance forbidding(Subgraph edges) {
    return fixing(required, union(forbidden, edges));
  }

  /** Returns the host graph. */
  public Host host() {
    return host;
  }

  /** Returns the scores of vertex v, for the degrees up to its degree in the host. */
  public DegreeFunction function(int v) {
    return functions[v];
  }

  /**
   * Returns one function for all these vertices, if they agree on every degree that they allow. It
   * allows the degrees that any of them allows.
   */
  public Optional<DegreeFunction> commonFunction(int[] vertices) {
    long[] common = new long[Arrays.stream(vertices).map(host::degree).max().orElse(0) + 1];
    Arrays.fill(common, DegreeFunction.FORBIDDEN);
    for (int v : vertices) {
      for (int d : functions[v].allowed()) {
        if (common[d] != DegreeFunction.FORBIDDEN && common[d] != functions[v].at(d)) {
          return Optional.empty();
        }
        common[d] = functions[v].at(d);
      }
    }
    return Optional.of(DegreeFunction.of(common));
  }

  /** Returns the function of these vertices, if there are some and they all have the same. */
  public Optional<DegreeFunction> sameFunction(int[] vertices) {
    if (vertices.length == 0) {
      return Optional.empty();
    }
    DegreeFunction first = functions[vertices[0]];
    for (int v : vertices) {
      if (!first.equals(functions[v])) {
        return Optional.empty();
      }
    }
    return Optional.of(first);
  }

  /** Returns whether edges add to the score. */
  public boolean isWeighted() {
    return weights.length > 0;
  }

  /** Returns the score of edge e of the host's graph. */
  public long weight(int e) {
    return weights.length == 0 ? 0 : weights[e];
  }

  /**
   * Returns whether any edge is required or forbidden. A {@link Solver} that degopt runs is never
   * given such an instance, but a plain one on the edges that are left to decide.
   */
  public boolean hasFixedEdges() {
    return !required.isEmpty() || !forbidden.isEmpty();
  }

  /** Returns whether edge e of the host's graph must be chosen. */
  public boolean isRequired(int e) {
    return required.get(e);
  }

  /** Returns whether edge e of the host's graph must not be chosen. */
  public boolean isForbidden(int e) {
    return forbidden.get(e);
  }

  /** Returns the permitted numbers of edges. */
  public IntegerSet edgeCounts() {
    return edgeCounts;
  }

  /** Returns whether some number of edges that the host could give is not permitted. */
  public boolean limitsEdgeCount() {
    IntegerSet possible = IntegerSet.range(0, host.size());
    return !edgeCounts.intersect(possible).equals(possible);
  }

  /** Returns the ranked parts of the objective: none, one, or one for each side. */
  public List<Ranking> rankings() {
    return rankings;
  }

  /** Returns how scores stand for values. */
  public Scale scale() {
    return scale;
  }

  /** Returns the bound that takes every term at its maximum. */
  public long ceiling() {
    return ceiling;
  }

  /** Returns how far below the ceiling a score would be with every term at its minimum. */
  public long range() {
    return range;
  }

  /**
   * Returns the greatest common divisor of the differences between scores of a term; at least 1.
   */
  public long step() {
    long step = 0;
    for (DegreeFunction f : terms()) {
      for (int k = f.lowest(); k <= f.highest() && step != 1; k++) {
        step = f.allows(k) ? gcd(f.max() - f.at(k), step) : step;
      }
    }
    for (int e = 0; e < weights.length && step != 1; e++) {
      step = gcd(weights[e], step);
    }
    return Math.max(1, step);
  }

  private BitSet union(BitSet known, Subgraph edges) {
    BitSet union = (BitSet) known.clone();
    edges.forEachEdge(
        (u, v) -> {
          if (v >= host.order()) {
            throw new InputException("the host has no vertex number " + v);
          }
          if (host.size() > Graph.MAX_SIZE) {
            throw new InputException(
                "fixing an edge takes a list of all "
                    + host.size()
                    + " edges of the host, and the limit is "
                    + Graph.MAX_SIZE);
          }
          if (!host.joins(u, v, v)) {
            throw new InputException(
                "edge " + host.name(u) + " -- " + host.name(v) + " is not in the host");
          }
          union.set(host.graph().edge(u, v));
        });
    return union;
  }

  private Instance fixing(BitSet in, BitSet out) {
    if (in.intersects(out)) {
      int both = in.stream().filter(out::get).findFirst().orElseThrow();
      throw new InputException(
          "edge "
              + String.join(" -- ", host.edges(host.graph().subgraph(e -> e == both)).get(0))
              + " is both required and forbidden");
    }
    return new Instance(host, functions, weights, edgeCounts, rankings, scale, in, out);
  }

  private List<DegreeFunction> terms() {
    List<DegreeFunction> terms = new ArrayList<>(Arrays.asList(functions));
    for (Ranking ranking : rankings) {
      terms.addAll(ranking.functions());
    }
    return terms;
  }

  private void checkShape() {
    for (int v = 0; v < functions.length; v++) {
      if (functions[v].hostDegree() != host.degree(v)) {
        throw new InputException(
            "vertex %s has degree %s in the host, so it needs %s values, not %s"
                .formatted(
                    host.name(v),
                    host.degree(v),
                    host.degree(v) + 1,
                    functions[v].hostDegree() + 1));
      }
    }
    for (Ranking ranking : rankings) {
      for (int v : ranking.vertices()) {
        if (v < 0 || v >= host.order() || host.degree(v) > ranking.maxDegree()) {
          throw new InputException("a ranking does not cover the degrees of vertex number " + v);
        }
      }
    }
  }

  private static long grow(long magnitude, long term) {
    if (term >= MAX_MAGNITUDE - magnitude) {
      throw new InputException(
          "overflow: as integers, the values could total 2^62 (about 4.6e18) or more in magnitude;"
              + " use smaller values or fewer decimal places");
    }
    return magnitude + term;
  }

  private static long gcd(long a, long b) {
    return b != 0 && a % b == 0 ? b : BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).longValue();
  }
}
