package org.degopt.polytope;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Decides whether a point is a convex combination of others, by the first phase of the revised
 * simplex method with Edmonds's integer pivoting. Floating point only suggests pivots.
 *
 * <p>There is a row for each coordinate where the point is not zero, and one for the sum of the
 * weights. So the other points must be zero wherever it is.
 */
final class Simplex {
  private static final int ARTIFICIAL = -1;

  private final Point target;
  private final List<Point> columns;
  private final int[] coordinates;
  private final int rows;
  private final int[] basis;

  /** The inverse of the basis, then the basic values, all times the determinant. */
  private final BigInteger[][] tableau;

  private BigInteger determinant = BigInteger.ONE;

  private Simplex(Point target, List<Point> columns) {
    this.target = target;
    this.columns = columns;
    coordinates = target.support();
    rows = coordinates.length + 1;
    basis = new int[rows];
    Arrays.fill(basis, ARTIFICIAL);
    tableau = new BigInteger[rows][rows + 1];
    for (int r = 0; r < rows; r++) {
      Arrays.fill(tableau[r], BigInteger.ZERO);
      tableau[r][r] = BigInteger.ONE;
      tableau[r][rows] = BigInteger.valueOf(entry(target, r));
    }
  }

  /** Runs the checkpoint before each pivot, so that it may stop the work by throwing. */
  static Membership decide(Point target, List<Point> others, Runnable checkpoint) {
    return new Simplex(target, others).run(checkpoint);
  }

  private Membership run(Runnable checkpoint) {
    for (int pivots = 0; ; pivots++) {
      checkpoint.run();
      BigInteger[] dual = dual();
      if (dual[rows].signum() == 0) {
        return combination();
      }
      // The steepest column is quick, and the first one, by Bland's rule, cannot cycle.
      int entering = pivots < 20 * rows ? steepest(dual) : -1;
      if (entering < 0 || product(dual, columns.get(entering)).signum() <= 0) {
        entering =
            IntStream.range(0, columns.size())
                .filter(j -> product(dual, columns.get(j)).signum() > 0)
                .findFirst()
                .orElse(-1);
      }
      if (entering < 0) {
        return separation(dual);
      }
      pivot(entering);
    }
  }

  /** Returns the prices of the rows, then the sum of the artificial variables. */
  private BigInteger[] dual() {
    BigInteger[] dual = new BigInteger[rows + 1];
    Arrays.fill(dual, BigInteger.ZERO);
    for (int r = 0; r < rows; r++) {
      for (int c = 0; c <= rows && basis[r] == ARTIFICIAL; c++) {
        dual[c] = dual[c].add(tableau[r][c]);
      }
    }
    return dual;
  }

  private int steepest(BigInteger[] dual) {
    double[] prices = Arrays.stream(dual).mapToDouble(BigInteger::doubleValue).toArray();
    int best = -1;
    double bestGain = 0;
    for (int j = 0; j < columns.size(); j++) {
      double gain = 0;
      for (int r = 0; r < rows; r++) {
        gain += prices[r] * entry(columns.get(j), r);
      }
      if (gain > bestGain) {
        best = j;
        bestGain = gain;
      }
    }
    return best;
  }

  private void pivot(int entering) {
    BigInteger[] column = new BigInteger[rows];
    int leaving = -1;
    for (int r = 0; r < rows; r++) {
      column[r] = product(tableau[r], columns.get(entering));
      if (column[r].signum() > 0) {
        int order =
            leaving < 0
                ? -1
                : tableau[r][rows]
                    .multiply(column[leaving])
                    .compareTo(tableau[leaving][rows].multiply(column[r]));
        leaving = order < 0 || (order == 0 && basis[r] < basis[leaving]) ? r : leaving;
      }
    }
    for (int r = 0; r < rows; r++) {
      for (int c = 0; c <= rows && r != leaving; c++) {
        tableau[r][c] =
            tableau[r][c]
                .multiply(column[leaving])
                .subtract(tableau[leaving][c].multiply(column[r]))
                .divide(determinant);
      }
    }
    determinant = column[leaving];
    basis[leaving] = entering;
  }

  private Membership combination() {
    BigInteger divisor =
        Arrays.stream(tableau).map(row -> row[rows]).reduce(BigInteger.ZERO, BigInteger::gcd);
    Map<Point, BigInteger> weights = new LinkedHashMap<>();
    for (int r = 0; r < rows; r++) {
      if (tableau[r][rows].signum() > 0) {
        weights.put(columns.get(basis[r]), tableau[r][rows].divide(divisor));
      }
    }
    return new Membership.Combination(weights);
  }

  private Membership separation(BigInteger[] dual) {
    BigInteger divisor =
        Arrays.stream(dual, 0, coordinates.length)
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .max(BigInteger.ONE);
    List<BigInteger> objective =
        new ArrayList<>(Collections.nCopies(target.length(), BigInteger.ZERO));
    for (int r = 0; r < coordinates.length; r++) {
      objective.set(coordinates[r], dual[r].divide(divisor));
    }
    return new Membership.Separation(objective);
  }

  private BigInteger product(BigInteger[] row, Point point) {
    BigInteger sum = BigInteger.ZERO;
    for (int r = 0; r < rows; r++) {
      sum = sum.add(row[r].multiply(BigInteger.valueOf(entry(point, r))));
    }
    return sum;
  }

  private int entry(Point point, int row) {
    return row < coordinates.length ? point.at(coordinates[row]) : 1;
  }
}
