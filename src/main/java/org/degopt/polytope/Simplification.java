package org.degopt.polytope;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the most readable of the inequalities that differ by multiples of the equations. With k
 * equations, one with the fewest terms comes from eliminating some k coordinates, so it tries each
 * choice of them. Where there are too many, it keeps the best that it has seen.
 */
final class Simplification {
  private static final int MAX_ELIMINATIONS = 50_000;

  private final Budget budget;
  private Row best;
  private int eliminations;

  private Simplification(Row inequality, Budget budget) {
    this.budget = budget;
    best = inequality;
  }

  /** Takes an inequality that has no term for a constant coordinate. */
  static Row of(Row inequality, List<Row> equations, Budget budget) {
    Simplification search = new Simplification(inequality, budget);
    search.eliminate(inequality, equations.stream().filter(row -> row.terms() > 1).toList(), 0);
    return search.best;
  }

  /** Spends the equations on coordinates from the given one on. */
  private void eliminate(Row row, List<Row> equations, int from) {
    if (Row.SIMPLEST_FIRST.compare(row, best) < 0) {
      best = row;
    }
    budget.check();
    for (int i = from; i < row.length() && eliminations < MAX_ELIMINATIONS; i++) {
      int spent = firstWith(i, equations);
      if (spent >= 0) {
        int coordinate = i;
        List<Row> others = new ArrayList<>(equations);
        Row equation = others.remove(spent);
        others.replaceAll(other -> other.without(coordinate, equation));
        eliminations += equations.size();
        eliminate(row.without(coordinate, equation), others, coordinate + 1);
      }
    }
  }

  private static int firstWith(int coordinate, List<Row> equations) {
    for (int k = 0; k < equations.size(); k++) {
      if (equations.get(k).coefficient(coordinate).signum() != 0) {
        return k;
      }
    }
    return -1;
  }
}
