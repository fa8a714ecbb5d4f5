package org.degopt.solver.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.degopt.problem.DegreeFunction;
import org.degopt.solver.model.LinearModel.Row;

/**
 * A degree as the stairs that it climbs from the lowest one allowed. Where a function is concave,
 * the best stairs come first by themselves, so a run of equal ones is one integer. Only a gap or a
 * rise in slope needs a Boolean, a gate, which opens once all stairs below it are climbed and
 * without which none above it is.
 */
final class Staircase {
  /** So many stairs of one width and gain, from a degree up. A gate has one. */
  private record Flight(int from, int width, int stairs, long gain, boolean isGate) {
    int climbedAt(int degree) {
      return Math.max(0, Math.min(stairs, (degree - from) / width));
    }
  }

  private final DegreeFunction f;
  private final LinearModel model;
  private final List<Flight> flights = new ArrayList<>();

  /** The variable of the first flight. The others follow it. */
  private final int base;

  /** Scores a function, which must allow some degree, on the sum of these edge variables. */
  Staircase(DegreeFunction f, int[] edges, LinearModel model) {
    this.f = f;
    this.model = model;
    base = model.variables();
    model.addOffset(f.at(f.lowest()));
    if (f.min() == f.max() && f.allowed().length == f.highest() - f.lowest() + 1) {
      model.between(edges, f.lowest(), f.highest());
      return;
    }
    boolean noneImplies = isConvexAt(f, 0);
    boolean allImplies = isConvexAt(f, edges.length);
    cutIntoFlights(noneImplies, allImplies);
    Row link = Row.sum(1, edges);
    flights.forEach(
        flight -> link.plus(-flight.width, model.addVariable(flight.stairs, flight.gain)));
    model.equal(link, f.lowest());
    addGates();
    for (int edge : edges) {
      if (noneImplies) {
        model.atLeast(new Row().plus(1, base).plus(-1, edge), 0);
      }
      if (allImplies) {
        model.atLeast(new Row().plus(1, edge).plus(-1, base + flights.size() - 1), 0);
      }
    }
  }

  private void cutIntoFlights(boolean gateFirst, boolean gateLast) {
    int[] degrees = f.allowed();
    for (int i = 1; i < degrees.length; i++) {
      int from = degrees[i - 1];
      int width = degrees[i] - from;
      long gain = f.at(degrees[i]) - f.at(from);
      Flight below = i == 1 ? null : flights.get(flights.size() - 1);

      boolean isGate =
          width > 1
              || (below != null && !below.isGate && gain > below.gain)
              || (gateFirst && i == 1)
              || (gateLast && i == degrees.length - 1);
      if (!isGate && below != null && !below.isGate && gain == below.gain) {
        flights.set(flights.size() - 1, new Flight(below.from, 1, below.stairs + 1, gain, false));
      } else {
        flights.add(new Flight(from, width, 1, gain, isGate));
      }
    }
  }

  /** Each flight needs the last gate below it, and each gate all flights down to that one. */
  private void addGates() {
    int gate = -1;
    for (int i = 0; i < flights.size(); i++) {
      if (flights.get(i).isGate) {
        for (int below = gate >= 0 && gate == i - 1 ? gate : gate + 1; below < i; below++) {
          model.atLeast(
              new Row().plus(1, base + below).plus(-flights.get(below).stairs, base + i), 0);
        }
        gate = i;
      } else if (gate >= 0) {
        model.atLeast(new Row().plus(flights.get(i).stairs, base + gate).plus(-1, base + i), 0);
      }
    }
  }

  /**
   * Returns whether the stairs tell the degree, which they leave to the edges if no value depends
   * on it.
   */
  boolean tellsDegree() {
    return !flights.isEmpty() || f.lowest() == f.highest();
  }

  /** Returns the variables whose sum has the parity of the degree less the lowest one. */
  IntStream oddStairs() {
    return IntStream.range(0, flights.size())
        .filter(i -> flights.get(i).width % 2 == 1)
        .map(i -> base + i);
  }

  /** Sets the variables as a degree does. */
  void climb(int degree, long[] values) {
    for (int i = 0; i < flights.size(); i++) {
      values[base + i] = flights.get(i).climbedAt(degree);
    }
  }

  /** Whether the relaxation gains by mixing an extreme degree with one beyond its neighbour. */
  static boolean isConvexAt(DegreeFunction f, int extreme) {
    int next = extreme == 0 ? 1 : extreme - 1;
    return f.allows(extreme)
        && Arrays.stream(f.allowed())
            .anyMatch(
                k ->
                    Math.abs(k - extreme) > 1
                        && (!f.allows(next)
                            || (f.at(k) - f.at(extreme)) / (double) Math.abs(k - extreme)
                                > f.at(next) - f.at(extreme)));
  }
}
