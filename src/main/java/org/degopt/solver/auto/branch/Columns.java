package org.degopt.solver.auto.branch;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.solver.model.Simplex.Row;

/**
 * The columns of the linear program, and its rows in terms of them. Each degree that a vertex
 * allows has a column, but its highest, which gets the share that the others leave. Each edge has
 * one too, unless it is {@link Terms#tiedTo tied to} a vertex and so is what that one's degree 0
 * leaves.
 */
final class Columns {
  private final Terms terms;
  private final Graph graph;
  private final int[] first;
  private final int[] ofEdge;

  Columns(Terms terms) {
    this.terms = terms;
    graph = terms.graph();
    first = new int[graph.order() + 1];
    ofEdge = new int[graph.size()];
    for (int e = 0; e < ofEdge.length; e++) {
      if (!isTied(e)) {
        ofEdge[e] = first[0]++;
      }
    }
    for (int v = 0; v < graph.order(); v++) {
      first[v + 1] = first[v] + terms.degrees(v).length - 1;
    }
    Arrays.setAll(ofEdge, e -> isTied(e) ? first[terms.tiedTo(e)] : ofEdge[e]);
  }

  boolean isTied(int e) {
    return terms.tiedTo(e) != Terms.LOOSE;
  }

  /** Returns how many edges are chosen when every column is 0. */
  int tied() {
    return graph.size() - first[0];
  }

  int ofEdge(int e) {
    return ofEdge[e];
  }

  /** Returns how much more of an edge is chosen for each unit of its column. */
  int sign(int e) {
    return isTied(e) ? -1 : 1;
  }

  /** Returns the column of a vertex's i-th degree. */
  int of(int v, int i) {
    return first[v] + i;
  }

  int count() {
    return first[graph.order()];
  }

  int countAt(int v) {
    return first[v + 1] - first[v];
  }

  /** Returns what each column adds to the score. */
  double[] gains() {
    double[] gains = new double[count()];
    for (int e = 0; e < graph.size(); e++) {
      gains[ofEdge[e]] += sign(e) * (double) terms.instance().weight(e);
    }
    for (int v = 0; v < graph.order(); v++) {
      for (int i = 0; i < countAt(v); i++) {
        gains[of(v, i)] += (double) (terms.scores(v)[i] - terms.scores(v)[countAt(v)]);
      }
    }
    return gains;
  }

  /** Returns the score when every column is 0. */
  double offset() {
    return IntStream.range(0, graph.order())
            .mapToDouble(v -> (double) terms.scores(v)[countAt(v)])
            .sum()
        + IntStream.range(0, graph.size())
            .filter(this::isTied)
            .mapToDouble(e -> (double) terms.instance().weight(e))
            .sum();
  }

  Point point(double[] values) {
    double[][] shares = new double[graph.order()][];
    for (int v = 0; v < shares.length; v++) {
      shares[v] = new double[countAt(v) + 1];
      shares[v][countAt(v)] = 1;
      for (int i = 0; i < countAt(v); i++) {
        shares[v][i] = values[of(v, i)];
        shares[v][countAt(v)] -= shares[v][i];
      }
    }
    double[] edges = new double[graph.size()];
    Arrays.setAll(edges, e -> isTied(e) ? 1 - values[ofEdge[e]] : values[ofEdge[e]]);
    return new Point(edges, shares);
  }

  /** The chosen edges at a vertex are as many as its degree. */
  Row degreeRow(int v) {
    int[] edges = IntStream.range(0, graph.degree(v)).map(i -> graph.edgeAt(v, i)).toArray();
    return new Sum().edges(edges, 1).vertex(v, k -> -k).between(0, 0);
  }

  /** The shares of a vertex's lower degrees are at most 1. */
  Row shareRow(int v) {
    int highest = terms.degrees(v)[countAt(v)];
    return new Sum().vertex(v, k -> k < highest ? 1 : 0).between(0, 1);
  }

  Row sizeRow() {
    return new Sum().edges(IntStream.range(0, graph.size()).toArray(), 1).between(0, graph.size());
  }

  /** Returns an inequality as a row with an upper limit, so that its dual is not negative. */
  Row row(Inequality inequality) {
    Sum sum = new Sum();
    if (inequality instanceof Inequality.Hull hull) {
      int listed = hull.edges().length;
      if (hull.complement()) {
        int others = graph.degree(hull.vertex()) - listed;
        sum.edges(hull.edges(), -1).vertex(hull.vertex(), k -> Math.max(0, k - others));
      } else {
        sum.edges(hull.edges(), 1).vertex(hull.vertex(), k -> -Math.min(k, listed));
      }
      return sum.between(Double.NEGATIVE_INFINITY, 0);
    }
    Inequality.Parity parity = (Inequality.Parity) inequality;
    sum.edges(parity.taken(), 1).edges(parity.left(), -1);
    for (int v : parity.members()) {
      int pattern = Arrays.binarySearch(parity.odd(), v) >= 0 ? 1 : 0;
      sum.vertex(v, k -> k % 2 == pattern ? 0 : -1);
    }
    return sum.between(Double.NEGATIVE_INFINITY, parity.taken().length - 1);
  }

  /** A sum over edges and functions of degrees. */
  private final class Sum {
    private final Map<Integer, Double> coefficients = new TreeMap<>();
    private double constant;

    Sum edges(int[] edges, double coefficient) {
      for (int e : edges) {
        coefficients.merge(ofEdge[e], sign(e) * coefficient, Double::sum);
        constant += isTied(e) ? coefficient : 0;
      }
      return this;
    }

    Sum vertex(int v, IntToDoubleFunction f) {
      double atHighest = f.applyAsDouble(terms.degrees(v)[countAt(v)]);
      constant += atHighest;
      for (int i = 0; i < countAt(v); i++) {
        coefficients.merge(of(v, i), f.applyAsDouble(terms.degrees(v)[i]) - atHighest, Double::sum);
      }
      return this;
    }

    Row between(double low, double high) {
      coefficients.values().removeIf(coefficient -> coefficient == 0);
      return new Row(
          coefficients.keySet().stream().mapToInt(j -> j).toArray(),
          coefficients.values().stream().mapToDouble(c -> c).toArray(),
          low - constant,
          high - constant);
    }
  }
}
