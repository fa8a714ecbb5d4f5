package org.degopt.solver.concave;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.degopt.graph.Graph;
import org.degopt.problem.Certificate;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.proof.Proof;
import org.degopt.solver.Arithmetic;

/**
 * The linear relaxation of an instance over its concave envelopes, with optimal vertex prices. The
 * prices give a valid bound even if the time ran out before they were optimal.
 */
public final class Relaxation {

  private static final int PRICE_DECIMALS = 9;

  private final Envelopes envelopes;
  private final Instance instance;
  private final Graph graph;
  private final Flow flow;
  private final long edgePrice;
  private final long[] price;
  private final byte[] twiceValue;
  private final boolean solved;
  private final List<Integer> conflict;

  /** Solves the relaxation, if time allows. */
  public Relaxation(Envelopes envelopes, Search search) {
    this(envelopes, new Flow(envelopes), 0, search);
  }

  private Relaxation(Envelopes envelopes, Flow flow, long edgePrice, Search search) {
    this.envelopes = envelopes;
    this.flow = flow;
    this.edgePrice = edgePrice;
    instance = envelopes.instance();
    graph = instance.host().graph();
    solved = flow.run(edgePrice, search);
    conflict = flow.conflict();
    price = new long[graph.order()];
    for (int v = 0; v < price.length; v++) {
      price[v] = flow.twicePrice(v);
    }
    twiceValue = new byte[graph.size()];
    for (int e = 0; e < twiceValue.length; e++) {
      twiceValue[e] = (byte) flow.twiceValue(e);
    }
  }

  /**
   * Solves again from the latest solution, with a price in the units of slopes added to every
   * weight. The result is a start for {@link Matching}; its bound is not one of the instance.
   */
  public Relaxation withEdgePrice(long added, Search search) {
    return new Relaxation(envelopes, flow, added, search);
  }

  public boolean isSolved() {
    return solved;
  }

  /** Returns vertices that show the instance to be infeasible, or none. */
  public List<Integer> conflict() {
    return conflict;
  }

  /** Returns how many of the units of prices make one unit of score. */
  long unit() {
    return 2 * envelopes.scale();
  }

  /** Returns the bound that the prices prove. */
  public long bound() {
    return new Reduced(
            instance,
            unit(),
            price,
            scaledBound()
                .min(BigInteger.valueOf(instance.ceiling()).multiply(BigInteger.valueOf(unit()))))
        .scoreAt(0);
  }

  /** Returns the proof of the bound, or of the conflict if there is one. */
  public Proof proof() {
    if (conflict.isEmpty()) {
      return new Proof.Prices(unit(), price, 0, Proof.CEILING);
    }
    long[] ray = new long[price.length];
    Arrays.setAll(ray, flow::ray);
    return new Proof.Impossible(new Proof.Prices(1, ray, 0, Proof.CEILING));
  }

  /** Returns the prices as decimals, rounded too finely to change the bound much. */
  public Certificate.Prices certificate() {
    Map<Long, BigDecimal> decimals = new HashMap<>();
    BigDecimal unit = BigDecimal.valueOf(unit());
    List<BigDecimal> prices = new ArrayList<>(price.length);
    for (long p : price) {
      prices.add(
          decimals.computeIfAbsent(
              p,
              key -> BigDecimal.valueOf(key).divide(unit, PRICE_DECIMALS, RoundingMode.HALF_EVEN)));
    }
    return new Certificate.Prices(prices);
  }

  /**
   * Returns the instance reduced by the prices; or by none, if they are so large that it might
   * overflow.
   */
  public Reduced reduced() {
    double magnitude = (double) instance.range() * unit();
    for (int v = 0; v < price.length; v++) {
      magnitude += 2.0 * Math.abs(price[v]) * graph.degree(v);
    }
    if (magnitude > 0x1p59) {
      return new Reduced(instance, 1, new long[0], BigInteger.valueOf(instance.ceiling()));
    }
    Instance moved =
        Instance.of(
            instance.host(),
            v -> {
              DegreeFunction f = instance.function(v);
              int best = bestDegree(v);
              return DegreeFunction.tabulate(
                  f.hostDegree(),
                  k ->
                      f.allows(k)
                          ? (f.at(k) - f.at(best)) * unit() - price[v] * (k - best)
                          : DegreeFunction.FORBIDDEN);
            });
    return new Reduced(moved.withWeights(this::gain), unit(), price, scaledBound());
  }

  public Envelopes envelopes() {
    return envelopes;
  }

  long edgePrice() {
    return 2 * edgePrice;
  }

  long price(int v) {
    return price[v];
  }

  /** Returns the weight of an edge in the units of prices, which is even. */
  long weight(int e) {
    return instance.weight(e) * unit() + edgePrice();
  }

  /** Returns the weight of an edge plus the prices of its ends. */
  private long gain(int e) {
    return weight(e) + price[graph.tail(e)] + price[graph.head(e)];
  }

  /**
   * Returns the solution with its half edges rounded up and down in turn along trails. That moves
   * no degree by more than a half, except at the start of a closed trail of odd length.
   */
  public boolean[] rounded() {
    boolean[] chosen = new boolean[graph.size()];
    boolean[] open = new boolean[graph.size()];
    int[] halves = new int[graph.order()];
    for (int e = 0; e < chosen.length; e++) {
      chosen[e] = twiceValue[e] == 2;
      open[e] = twiceValue[e] == 1;
      halves[graph.tail(e)] += twiceValue[e] % 2;
      halves[graph.head(e)] += twiceValue[e] % 2;
    }
    int[] next = new int[graph.order()];
    for (int closed = 0; closed < 2; closed++) {
      for (int start = 0; start < halves.length; start++) {
        boolean take = false;
        // A trail from a vertex with an odd number of halves can only end at another.
        for (int v = closed == 1 || halves[start] % 2 == 1 ? start : -1;
            v >= 0 && halves[v] > 0;
            take = !take) {
          while (!open[graph.edgeAt(v, next[v])]) {
            next[v]++;
          }
          int e = graph.edgeAt(v, next[v]);
          open[e] = false;
          chosen[e] = take;
          halves[v]--;
          v = graph.opposite(e, v);
          halves[v]--;
        }
      }
    }
    return chosen;
  }

  private BigInteger scaledBound() {
    long scores = 0;

    int[] degree = new int[graph.order()];
    for (int e = 0; e < graph.size(); e++) {
      if (gain(e) > 0) {
        scores += instance.weight(e);
        degree[graph.tail(e)]++;
        degree[graph.head(e)]++;
      }
    }
    BigInteger payments = BigInteger.ZERO;
    for (int v = 0; v < degree.length; v++) {
      int best = bestDegree(v);
      scores += instance.function(v).at(best);
      if (degree[v] != best && price[v] != 0) {
        payments =
            payments.add(
                BigInteger.valueOf(price[v]).multiply(BigInteger.valueOf(degree[v] - best)));
      }
    }
    return BigInteger.valueOf(scores).multiply(BigInteger.valueOf(unit())).add(payments);
  }

  private int bestDegree(int v) {
    DegreeFunction f = instance.function(v);
    int best = f.lowest();
    for (int k = best + 1; k <= f.highest(); k++) {
      if (f.allows(k)
          && Arithmetic.compareProducts(f.at(k) - f.at(best), unit(), price[v], k - best) > 0) {
        best = k;
      }
    }
    return best;
  }
}
