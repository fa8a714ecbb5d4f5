package org.degopt.verify;

import java.util.IdentityHashMap;
import java.util.List;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Ranking;

/**
 * What is left of a ranking once the function of its middle position is given to its vertices.
 *
 * @param first the residual of the first position
 * @param last the residual of the last position
 * @param between the sum of the greatest residuals of the other positions
 * @param cap what the least degree is at most
 * @param floor what the greatest degree is at least
 */
record Ranked(List<Integer> vertices, Row first, Row last, Score between, long cap, long floor) {
  static DegreeFunction middle(Ranking ranking) {
    return ranking.functions().get(ranking.functions().size() / 2);
  }

  static Ranked of(Ranking ranking) {
    List<DegreeFunction> functions = ranking.functions();
    DegreeFunction middle = middle(ranking);
    IdentityHashMap<DegreeFunction, Score> greatest = new IdentityHashMap<>();
    Score between = Score.ZERO;
    for (int r = 1; r < functions.size() - 1; r++) {
      between =
          between.plus(greatest.computeIfAbsent(functions.get(r), f -> residual(f, middle).best));
    }
    Row first = residual(functions.get(0), middle);
    Row last = residual(functions.get(functions.size() - 1), middle);
    return new Ranked(ranking.vertices(), first, last, between, Long.MAX_VALUE, 0);
  }

  private static Row residual(DegreeFunction f, DegreeFunction middle) {
    return Row.tabulate(f.hostDegree(), k -> Score.of(f.at(k) - middle.at(k)));
  }

  /** Returns the most that the residuals can add, if the vertices have these rows. */
  Score worth(Row[] rows) {
    long leastFrom = Long.MAX_VALUE;
    long leastTo = cap;
    long greatestFrom = floor;
    long greatestTo = -1;
    for (int v : vertices) {
      leastFrom = Math.min(leastFrom, rows[v].lowest);
      leastTo = Math.min(leastTo, rows[v].highest);
      greatestFrom = Math.max(greatestFrom, rows[v].lowest);
      greatestTo = Math.max(greatestTo, rows[v].highest);
    }
    if (vertices.size() == 1) {
      return first.within(greatestFrom, leastTo).best;
    }
    return between
        .plus(first.within(leastFrom, leastTo).best)
        .plus(last.within(greatestFrom, greatestTo).best);
  }

  /** Adds that the least degree is at most one number, and the greatest at least another. */
  Ranked reaching(long downTo, long upTo) {
    return new Ranked(vertices, first, last, between, Math.min(cap, downTo), Math.max(floor, upTo));
  }

  Ranked zeroed() {
    return new Ranked(vertices, first.zeroed(), last.zeroed(), Score.ZERO, cap, floor);
  }
}
