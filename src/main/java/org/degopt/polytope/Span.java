package org.degopt.polytope;

import java.util.ArrayList;
import java.util.List;

/** The linear span of a growing set of rows, by exact Gaussian elimination. */
final class Span {
  /** A row that is not zero at a position where all later ones are. */
  private record Pivot(Row row, int position) {}

  private final List<Pivot> pivots = new ArrayList<>();

  /** Adds a row, and returns whether it is independent of the earlier ones. */
  boolean add(Row row) {
    Row rest = row;
    for (Pivot pivot : pivots) {
      rest = rest.cancel(rest.entry(pivot.position), pivot.row, pivot.row.entry(pivot.position));
    }
    for (int position = rest.length(); position >= 0; position--) {
      if (rest.entry(position).signum() != 0) {
        pivots.add(new Pivot(rest, position));
        return true;
      }
    }
    return false;
  }

  int rank() {
    return pivots.size();
  }
}
