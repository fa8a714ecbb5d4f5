package org.degopt.polytope;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.degopt.verify.Verifier;

/**
 * What the coordinates of a host's points mean. An enumerator counts the degrees 0..n-1. A
 * bi-enumerator of an (m,n)-host counts the left degrees 0..n, then the right degrees 0..m.
 *
 * @param sequences whether the points are degree sequences instead
 * @param leftLength the number of coordinates before the right side's
 * @param restriction which subgraphs count
 */
public record Space(Host host, boolean sequences, int leftLength, Restriction restriction) {
  public Space {
    if (host.hypergraph().isPresent()) {
      throw new InputException("polytopes are computed for graphs, and this host is a hypergraph");
    }
  }

  public static Space ofEnumerators(Host host) {
    int right = (int) IntStream.range(0, host.order()).filter(v -> !host.isLeft(v)).count();
    return new Space(host, false, host.hasSides() ? right + 1 : host.order(), Restriction.NONE);
  }

  public static Space ofSequences(Host host) {
    return new Space(host, true, host.order(), Restriction.NONE);
  }

  public Space restrictedTo(Restriction other) {
    return new Space(host, sequences, leftLength, other);
  }

  public int length() {
    return !sequences && host.hasSides() ? host.order() + 2 : host.order();
  }

  /** Returns the point of a subgraph, after checking that it is one and that it counts. */
  public Point of(Subgraph subgraph) {
    List<String> problems = Verifier.verify(restriction.on(host), subgraph).problems();
    if (!problems.isEmpty()) {
      throw new InputException(problems.get(0));
    }
    int[] x = new int[length()];
    int[] degrees = subgraph.degrees(host.order());
    for (int v = 0; v < degrees.length; v++) {
      count(x, v, degrees[v]);
    }
    return Point.of(x);
  }

  /** Returns a heading for a coordinate, in the paper's letters. */
  public String label(int i) {
    if (sequences) {
      return "d(" + host.name(i) + ")";
    }
    return !host.hasSides() ? "e" + i : i < leftLength ? "a" + i : "c" + (i - leftLength);
  }

  /** Returns what a point is called. */
  String noun() {
    return sequences ? "degree sequence" : host.hasSides() ? "bi-enumerator" : "enumerator";
  }

  /** Returns whether a coordinate speaks of the left side. Without sides, all do. */
  boolean isLeft(int i) {
    return sequences ? host.isLeft(i) : i < leftLength;
  }

  /** Returns what each unit of a coordinate adds to the sum of the degrees. */
  int weight(int i) {
    return sequences ? 1 : i < leftLength ? i : i - leftLength;
  }

  /** Returns the sum of the degrees that the coordinates count. */
  int degreeSum(Point x) {
    int sum = 0;
    for (int i = 0; i < length(); i++) {
      sum += weight(i) * x.at(i);
    }
    return sum;
  }

  /** Adds a vertex of this degree to the coordinates. */
  void count(int[] x, int v, int degree) {
    if (sequences) {
      x[v] = degree;
    } else {
      x[(host.isLeft(v) ? 0 : leftLength) + degree]++;
    }
  }

  /** Returns the degree of each vertex. Those of an enumerator descend along each side. */
  int[] degrees(Point point) {
    int[] x = point.toArray();
    if (sequences) {
      return x;
    }
    int[] next = {leftLength - 1, x.length - 1};
    int[] degrees = new int[host.order()];
    for (int v = 0; v < degrees.length; v++) {
      int side = host.isLeft(v) ? 0 : 1;
      while (x[next[side]] == 0) {
        next[side]--;
      }
      x[next[side]]--;
      degrees[v] = next[side] - side * leftLength;
    }
    return degrees;
  }

  /** Returns the order of the paper's matrices: by the left degrees, fewest and commonest first. */
  Comparator<Point> order() {
    Function<Point, int[]> leftDegrees =
        p ->
            IntStream.range(0, sequences ? 0 : leftLength)
                .filter(i -> p.at(i) > 0)
                .boxed()
                .sorted(Comparator.comparingInt(i -> -p.at(i)))
                .mapToInt(i -> i)
                .toArray();
    return Comparator.comparing(
            leftDegrees,
            Comparator.<int[]>comparingInt(degrees -> degrees.length)
                .thenComparing(Arrays::compare))
        .thenComparing(Comparator.reverseOrder());
  }
}
