package org.degopt.polytope;

import java.math.BigInteger;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.solver.closedform.AlmostRegular;
import org.degopt.solver.closedform.Star;
import org.degopt.solver.closedform.TwoStars;
import org.jspecify.annotations.Nullable;

/**
 * The vertices of a polytope, ready to be written. Those of a theorem are never held all at once.
 *
 * @param pointCount the number of distinct points, if it is known
 * @param computed the polytope with its certificates, or null if the vertices come from a theorem
 */
public record Listing(
    Space space,
    @Nullable BigInteger pointCount,
    long vertexCount,
    int dimension,
    Supplier<Stream<Point>> vertices,
    @Nullable Polytope computed) {
  public static Listing of(Polytope polytope) {
    return new Listing(
        polytope.space(),
        BigInteger.valueOf(polytope.points().size()),
        polytope.vertices().size(),
        polytope.dimension(),
        () -> polytope.vertices().stream().map(Polytope.Vertex::point),
        polytope);
  }

  /**
   * Returns what the paper says, with no enumeration.
   *
   * @throws InputException if it says nothing about this host
   */
  public static Listing closedForm(Host host) {
    Space space = Space.ofEnumerators(host);
    int order = host.order();
    if (!host.hasSides() && host.isComplete() && order > 0) {
      return new Listing(
          space,
          null,
          AlmostRegular.count(order),
          order - 1,
          () -> AlmostRegular.extremal(order).map(graph -> Point.of(graph.enumerator())),
          null);
    }
    int right = space.leftLength() - 1;
    int m = Math.min(right, order - right);
    int n = order - m;
    if (!host.hasSides() || host.completeBipartiteSide().isEmpty() || m > 2) {
      throw new InputException(
          "the paper has closed forms for K_n and for the two-mode hosts K_1,n and K_2,n only;"
              + " leave out --closed-form");
    }
    // The paper has the small side on the left. Otherwise the two halves trade places.
    int shift = right == n ? 0 : n + 1;
    Function<int[], Point> placed =
        b -> Point.of(IntStream.range(0, b.length).map(i -> b[(i + shift) % b.length]).toArray());
    return m == 1
        ? new Listing(
            space,
            BigInteger.valueOf(n + 1L),
            n + 1L,
            n,
            () ->
                IntStream.rangeClosed(0, n)
                    .mapToObj(k -> placed.apply(new Star(n, k).enumerator())),
            null)
        : new Listing(
            space,
            TwoStars.countAll(n),
            TwoStars.count(n),
            n + 1,
            () -> TwoStars.extremal(n).map(graph -> placed.apply(graph.enumerator())),
            null);
  }

  /** Returns the points that are not vertices, or none if the points were not enumerated. */
  Stream<Point> others() {
    if (computed == null) {
      return Stream.empty();
    }
    Set<Point> corners = vertices.get().collect(Collectors.toSet());
    return computed.points().stream().filter(point -> !corners.contains(point));
  }
}
