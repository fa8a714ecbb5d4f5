package org.degopt.solver.auto.branch;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.solver.IntList;
import org.degopt.solver.model.Simplex.Row;

/**
 * The columns of the linear program, and its rows in terms of them. Each edge has a column, and so
 * has each degree that a vertex allows but its highest, which gets the share that the others leave.
 */
final class Columns {
  private final Terms terms;
  private final Graph graph;
  private final int[] first;

  Columns(Terms terms) {
    this.terms = terms;
    graph = terms.graph();
    first = new int[graph.order() + 1];
    first[0] = graph.size();
    for (int v = 0; v < graph.order(); v++) {
      first[v + 1] = first[v] + terms.degrees(v).length - 1;
    }
  }

  /** Returns the column of a vertex's i-th degree. */
  int of(int v, int i) {
    return first[v] + i;
  }

  int countAt(int v) {
    return first[v + 1] - first[v];
  }

  /** Returns what each column adds to the score. */
  double[] gains() {
    double[] gains = new double[first[graph.order()]];
    for (int e = 0; e < graph.size(); e++) {
      gains[e] = (double) terms.instance().weight(e);
    }
    for (int v = 0; v < graph.order(); v++) {
      for (int i = 0; i < countAt(v); i++) {
        gains[of(v, i)] = (double) (terms.scores(v)[i] - terms.scores(v)[countAt(v)]);
      }
    }
    return gains;
  }

  /** Returns what the tables score when every column is 0. */
  double offset() {
    return IntStream.range(0, graph.order())
        .mapToDouble(v -> (double) terms.scores(v)[countAt(v)])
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
    return new Point(Arrays.copyOf(values, graph.size()), shares);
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

  /** A sum over distinct edges and functions of the degrees of distinct vertices. */
  private final class Sum {
    private final IntList columns = new IntList();
    private final DoubleStream.Builder coefficients = DoubleStream.builder();
    private double constant;

    Sum edges(int[] edges, double coefficient) {
      for (int e : edges) {
        columns.add(e);
        coefficients.add(coefficient);
      }
      return this;
    }

    Sum vertex(int v, IntToDoubleFunction f) {
      double atHighest = f.applyAsDouble(terms.degrees(v)[countAt(v)]);
      constant += atHighest;
      for (int i = 0; i < countAt(v); i++) {
        double coefficient = f.applyAsDouble(terms.degrees(v)[i]) - atHighest;
        if (coefficient != 0) {
          columns.add(of(v, i));
          coefficients.add(coefficient);
        }
      }
      return this;
    }

    Row between(double low, double high) {
      return new Row(
          columns.toArray(), coefficients.build().toArray(), low - constant, high - constant);
    }
  }
}
