package org.degopt.polytope;

import java.util.List;
import java.util.function.Function;
import org.degopt.graph.Host;
import org.degopt.graph.Subgraph;

/**
 * All the distinct points of a host.
 *
 * @param witness gives a subgraph for any of them
 */
public record Points(Space space, List<Point> all, Function<Point, Subgraph> witness) {
  private static final int MAX_ORDER = 1000;

  /**
   * Enumerates them, by the criteria for degree sequences on a complete host and by a sweep
   * elsewhere.
   */
  public static Points of(Space space, Budget budget) {
    Host host = space.host();
    if (host.order() > MAX_ORDER) {
      throw new Budget.OutOfReach(
          "the host is out of reach: it has more than "
              + MAX_ORDER
              + " vertices; K_n, K_1,n and K_2,n can take --closed-form");
    }
    boolean complete =
        host.hasSides() ? host.completeBipartiteSide().isPresent() : host.isComplete();
    return complete && !space.sequences()
        ? GraphicalSequences.enumerate(space, budget)
        : FrontierEnumeration.enumerate(space, budget);
  }
}
