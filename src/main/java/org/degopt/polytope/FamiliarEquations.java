package org.degopt.polytope;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Chooses the equations that a reader will know, as far as they hold: a coordinate is constant, the
 * counts sum to the number of vertices, the degrees sum to a fixed number or alike on both sides.
 */
final class FamiliarEquations {
  private FamiliarEquations() {}

  /** Returns a basis with the span of the given one. Each has a positive first coefficient. */
  static List<Row> basis(Space space, List<Point> vertices, List<Row> given) {
    Point first = vertices.get(0);
    BitSet varies = new BitSet();
    for (Point x : vertices) {
      IntStream.range(0, x.length()).filter(i -> x.at(i) != first.at(i)).forEach(varies::set);
    }
    List<IntToLongFunction> sums =
        List.of(
            i -> space.isLeft(i) ? 1 : 0,
            i -> space.isLeft(i) ? 0 : 1,
            i -> space.isLeft(i) ? space.weight(i) : 0,
            i -> space.isLeft(i) ? 0 : space.weight(i),
            i -> space.isLeft(i) ? space.weight(i) : -space.weight(i));

    List<Row> candidates = new ArrayList<>();
    IntStream.range(0, space.length())
        .filter(j -> !varies.get(j))
        .forEach(j -> candidates.add(through(first, i -> i == j ? 1 : 0)));
    sums.stream()
        .map(sum -> through(first, i -> varies.get(i) ? sum.applyAsLong(i) : 0))
        .filter(row -> vertices.stream().allMatch(x -> row.at(x).signum() == 0))
        .forEach(candidates::add);
    candidates.addAll(given.stream().sorted(Row.SIMPLEST_FIRST).toList());

    Span span = new Span();
    List<Row> basis = new ArrayList<>();
    for (Row row : candidates) {
      if (span.add(row)) {
        int leading = row.support().findFirst().orElseThrow();
        basis.add(row.coefficient(leading).signum() > 0 ? row : row.negate());
      }
    }
    return List.copyOf(basis);
  }

  /** Returns the equation with these coefficients that holds at a point. */
  private static Row through(Point x, IntToLongFunction coefficient) {
    long value =
        IntStream.range(0, x.length()).mapToLong(i -> coefficient.applyAsLong(i) * x.at(i)).sum();
    return Row.of(-value, x.length(), coefficient);
  }
}
