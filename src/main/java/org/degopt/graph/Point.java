package org.degopt.graph;

/**
 * A place in a drawing, in any unit.
 *
 * @param x grows to the right
 * @param y grows upwards
 */
public record Point(double x, double y) {
  /** Checks that both coordinates are finite. */
  public Point {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new InputException("a point needs finite coordinates, not " + x + " and " + y);
    }
  }
}
