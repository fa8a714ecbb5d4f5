package org.degopt.solver.auto.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.degopt.problem.IntegerSet;
import org.degopt.proof.Proof.Quantity;

/** A split that cuts off a point, and how much of the point lies above its threshold. */
record Candidate(Split split, double above) {
  /**
   * Parity cuts alone solve a problem whose tables are concave. So the vertices that mix distant
   * degrees are to blame, and other splits come up only if there are none.
   */
  static List<Candidate> at(Subproblem subproblem, Point point) {
    Terms terms = subproblem.terms();
    List<Candidate> distant = new ArrayList<>();
    List<Candidate> others = new ArrayList<>();
    double size = Arrays.stream(point.edges()).sum();
    int below = (int) (size + Point.TOLERANCE);
    IntegerSet sizes = terms.instance().edgeCounts();
    if (!sizes.contains(below) || (Point.isFractional(size) && !sizes.contains(below + 1))) {
      distant.add(new Candidate(new Split(Quantity.SIZE, 0, below), 0.5));
    }
    for (int v = 0; v < point.shares().length; v++) {
      int[] degrees = terms.degrees(v);
      double above = 1;
      int last = -1;
      for (int i = 0; i < degrees.length; i++) {
        if (Point.isFractional(point.shares()[v][i])) {
          if (last >= 0 && Point.isFractional(above)) {
            Split split = new Split(Quantity.DEGREE, v, (last + degrees[i] - 1) / 2);
            (degrees[i] - last > 1 ? distant : others).add(new Candidate(split, above));
          }
          above -= point.shares()[v][i];
          last = degrees[i];
        }
      }
    }
    for (int e = 0; e < point.edges().length; e++) {
      if (Point.isFractional(point.edges()[e]) && terms.tiedTo(e) == Terms.LOOSE) {
        others.add(new Candidate(new Split(Quantity.EDGE, e, 0), point.edges()[e]));
      }
    }
    distant.removeIf(candidate -> !subproblem.isDividedBy(candidate.split));
    others.removeIf(candidate -> !subproblem.isDividedBy(candidate.split));
    return distant.isEmpty() ? others : distant;
  }
}
