package org.degopt.solver.auto.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.problem.Search;
import org.degopt.proof.Proof.Quantity;
import org.degopt.solver.model.Simplex;

/**
 * The linear program over edges and shares of degrees, with the inequalities that have been of use
 * lately. They hold for every subgraph, so one program serves all subproblems.
 */
final class LinearRelaxation {
  /** An optimum, whose value is a score less the subproblem's constant. */
  @SuppressWarnings("ArrayRecordComponent")
  record Optimum(double value, Simplex.Optimum raw, Point point, Duals duals) {
    /** Returns the bound that the duals should give, where scores lie so far apart. */
    long promise(Subproblem subproblem, long step) {
      long bound =
          subproblem.constant() + (long) Math.floor(value + Point.TOLERANCE * (double) step);
      return bound - Math.floorMod(bound - subproblem.terms().instance().ceiling(), step);
    }
  }

  /** The solver's tolerances are absolute, so greater gains are scaled down to this. */
  private static final double LARGEST_GAIN = 1e5;

  /** An inequality is dropped after so many solves in a row at which it was slack. */
  private static final int LIFETIME = 30;

  /** The most that breaking ties may add to a bound, in steps between scores. */
  private static final double LEAN = 0.1;

  /** The weight of the past in the average of recent optima. */
  private static final double MEMORY = 0.8;

  private static final int TRIAL_ITERATIONS = 50;

  private static final int NO_ROW = -1;

  private static final class Held {
    final Inequality inequality;
    int idle;

    Held(Inequality inequality) {
      this.inequality = inequality;
    }
  }

  private final Terms terms;
  private final Graph graph;
  private final Columns columns;
  private final Simplex simplex;
  private final double[] gains;
  private final double scale;
  private final double offset;
  private final int[] degreeRow;
  private final int[] shareRow;
  private final List<Held> held = new ArrayList<>();

  /** The steps that the search for cuts has taken. */
  private long separation;

  private double[] trail = new double[0];

  /** This row is dense, so it is there only if the instance limits the size. */
  private final int sizeRow;

  /** The row of the first inequality that is held. The others follow it. */
  private final int firstHeld;

  private LinearRelaxation(Terms terms, Columns columns, Simplex simplex) {
    this.terms = terms;
    this.columns = columns;
    this.simplex = simplex;
    graph = terms.graph();
    offset = columns.offset();
    gains = columns.gains();
    double largest = Arrays.stream(gains).map(Math::abs).max().orElse(0);
    scale = Math.max((double) terms.instance().step(), largest / LARGEST_GAIN);
    simplex.setGains(scaledGains());
    degreeRow = new int[graph.order()];
    shareRow = new int[graph.order()];
    for (int v = 0; v < graph.order(); v++) {
      degreeRow[v] = terms.ties(v) ? NO_ROW : simplex.add(columns.degreeRow(v));
      shareRow[v] = columns.countAt(v) > 1 ? simplex.add(columns.shareRow(v)) : NO_ROW;
    }
    sizeRow = terms.instance().limitsEdgeCount() ? simplex.add(columns.sizeRow()) : NO_ROW;
    firstHeld = simplex.rows();
  }

  /** Returns nothing if there is no column, or the solver cannot load. */
  static Optional<LinearRelaxation> of(Terms terms) {
    Columns columns = new Columns(terms);
    return Simplex.of(columns.count())
        .map(simplex -> new LinearRelaxation(terms, columns, simplex));
  }

  private double[] scaledGains() {
    return Arrays.stream(gains).map(gain -> gain / scale).toArray();
  }

  /**
   * Breaks ties in favour of a subgraph. Most of an optimum then agrees with it, and cuts and
   * splits go to the few places where the bound is really too high.
   */
  void leanTowards(boolean[] chosen) {
    SplittableRandom random = new SplittableRandom(0);
    double[] leaning = scaledGains();
    for (int e = 0; e < chosen.length; e++) {
      double lean = Math.min(1e-4, LEAN / chosen.length) * random.nextDouble(0.5, 1);
      leaning[columns.ofEdge(e)] += columns.sign(e) * (chosen[e] ? lean : -lean);
    }
    simplex.setGains(leaning);
  }

  /** Returns nothing if the program has no solution, or none was found. */
  Optional<Optimum> solve(Subproblem subproblem, Search search) {
    restrictTo(subproblem);
    Optional<Simplex.Optimum> solved = simplex.solve(search);
    solved.ifPresent(optimum -> age(optimum.columns()));
    return solved.map(this::inScores);
  }

  /** Returns about what the value of a subproblem falls to in a few iterations. */
  double estimate(Subproblem subproblem, Search search) {
    restrictTo(subproblem);
    return offset + scale * simplex.estimate(TRIAL_ITERATIONS, search);
  }

  /** Proposes prices which show that the last subproblem had no solution. */
  Optional<Duals> refutation() {
    return simplex.ray().map(ray -> duals(ray, 1));
  }

  /**
   * Adds inequalities that an optimum violates, and returns whether there were any.
   *
   * <p>Among tied optima, a small parity cut only moves the fractions next door. The large cut that
   * all of them violate shows in the average of the recent ones.
   */
  boolean cutOff(Optimum optimum, Search search) {
    double[] values = optimum.raw.columns();
    double[] before = trail.length == 0 ? values : trail;
    trail = new double[values.length];
    Arrays.setAll(trail, j -> MEMORY * before[j] + (1 - MEMORY) * values[j]);
    List<Inequality> found = new ArrayList<>(HullCuts.violated(terms, optimum.point));
    found.addAll(ParityCuts.violated(terms, optimum.point, search));
    found.addAll(ParityCuts.violated(terms, columns.point(trail), search));
    found.addAll(ParityCuts.grown(terms, optimum.point, costsOfChange(optimum.raw)));
    simplex.remove(
        IntStream.range(0, held.size())
            .filter(i -> held.get(i).idle > LIFETIME)
            .map(i -> firstHeld + i)
            .toArray());
    held.removeIf(cut -> cut.idle > LIFETIME);
    separation += 4L * (graph.order() + graph.size());
    Set<Integer> seen = new HashSet<>();
    for (Inequality inequality : found) {
      Simplex.Row row = columns.row(inequality);
      if (row.at(values) > row.high() + Point.TOLERANCE && seen.add(row.fingerprint())) {
        simplex.add(row);
        held.add(new Held(inequality));
      }
    }
    return !seen.isEmpty();
  }

  long work() {
    return simplex.work() + separation;
  }

  private void restrictTo(Subproblem subproblem) {
    for (int e = 0; e < graph.size(); e++) {
      if (!columns.isTied(e)) {
        simplex.limitColumn(
            columns.ofEdge(e), subproblem.low(Quantity.EDGE, e), subproblem.high(Quantity.EDGE, e));
      }
    }
    for (int v = 0; v < graph.order(); v++) {
      int[] degrees = terms.degrees(v);
      int lowerShare = subproblem.allows(v, degrees[degrees.length - 1]) ? 0 : 1;
      for (int i = 0; i < columns.countAt(v); i++) {
        simplex.limitColumn(
            columns.of(v, i),
            shareRow[v] == NO_ROW ? lowerShare : 0,
            subproblem.allows(v, degrees[i]) ? 1 : 0);
      }
      if (shareRow[v] != NO_ROW) {
        simplex.limitRow(shareRow[v], lowerShare, 1);
      }
    }
    if (sizeRow != NO_ROW) {
      simplex.limitRow(
          sizeRow,
          subproblem.low(Quantity.SIZE, 0) - columns.tied(),
          subproblem.high(Quantity.SIZE, 0) - columns.tied());
    }
  }

  private Optimum inScores(Simplex.Optimum optimum) {
    double[] values = optimum.columns();
    double gained = IntStream.range(0, gains.length).mapToDouble(j -> gains[j] * values[j]).sum();
    return new Optimum(
        offset + gained, optimum, columns.point(values), duals(optimum.duals(), scale));
  }

  /** Returns the reduced cost of changing each edge, and then the parity of each vertex. */
  private double[] costsOfChange(Simplex.Optimum optimum) {
    double[] costs = new double[graph.size() + graph.order()];
    for (int e = 0; e < graph.size(); e++) {
      costs[e] = Math.abs(optimum.reducedGains()[columns.ofEdge(e)]);
    }
    for (int v = 0; v < graph.order(); v++) {
      double[] best = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
      double ofHighest = shareRow[v] == NO_ROW ? 0 : -optimum.duals()[shareRow[v]];
      for (int i = 0; i <= columns.countAt(v); i++) {
        int parity = terms.degrees(v)[i] % 2;
        double gain = i < columns.countAt(v) ? optimum.reducedGains()[columns.of(v, i)] : ofHighest;
        best[parity] = Math.max(best[parity], gain);
      }
      costs[graph.size() + v] = Math.abs(best[0] - best[1]);
    }
    return costs;
  }

  private void age(double[] values) {
    for (int i = 0; i < held.size(); i++) {
      Held cut = held.get(i);
      Simplex.Row row = simplex.row(firstHeld + i);
      cut.idle = row.at(values) < row.high() - Point.TOLERANCE ? cut.idle + 1 : 0;
    }
  }

  private Duals duals(double[] byRow, double factor) {
    return new Duals(
        Arrays.stream(degreeRow)
            .mapToDouble(row -> row == NO_ROW ? 0 : -factor * byRow[row])
            .toArray(),
        sizeRow == NO_ROW ? 0 : -factor * byRow[sizeRow],
        IntStream.range(0, held.size())
            .filter(i -> byRow[firstHeld + i] > 0)
            .mapToObj(
                i -> new Duals.Multiple(held.get(i).inequality, factor * byRow[firstHeld + i]))
            .toList());
  }
}
