package org.degopt.formats.host;

import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Positions;

/**
 * The coordinates in a DIMACS graph: lines "v VERTEX X Y", or, after "d DIMENSIONS METRIC", a line
 * "v X Y" for each vertex in turn.
 */
final class DimacsGeometry {
  private final Positions positions;
  private final long order;
  private double dimensions = Double.NaN;
  private int next;

  DimacsGeometry(Positions positions, long order) {
    this.positions = positions;
    this.order = order;
  }

  /** Takes what a line says of the geometry, and returns whether it gives a vertex's place. */
  boolean read(Lines lines) {
    if (lines.field(0).equalsIgnoreCase("d")) {
      dimensions = Coordinates.number(lines.optionalField(1));
    }
    boolean inTurn = lines.fields() - 1 == dimensions;
    if (!lines.field(0).equalsIgnoreCase("v") || lines.fields() < (inTurn ? 3 : 4)) {
      return false;
    }
    if (positions.wants(order - 1)) {
      double vertex = inTurn ? ++next : Coordinates.number(lines.field(1));
      int x = inTurn ? 1 : 2;
      if (vertex >= 1 && vertex <= order) {
        positions.put(
            (int) vertex - 1,
            Coordinates.number(lines.field(x)),
            Coordinates.number(lines.field(x + 1)));
      }
    }
    return true;
  }
}
