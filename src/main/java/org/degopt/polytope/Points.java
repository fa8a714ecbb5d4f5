package org.degopt.polytope;

import java.util.List;
import java.util.function.Function;
import org.degopt.graph.Host;
import org.degopt.graph.Subgraph;

/**
 * All the distinct points of the subgraphs that count.
 *
 * @param witness gives a subgraph for any of them
 */
public record Points(Space space, List<Point> all, Function<Point, Subgraph> witness) {

  /**
   * Enumerates them, by the criteria for degree sequences on a complete host and by a sweep
   * elsewhere.
   */
  public static Points of(Space space, Budget budget) {
    Host host = space.host();
    Budget.holdOrder(host.order());
    boolean complete =
        host.hasSides() ? host.completeBipartiteSide().isPresent() : host.isComplete();
    return complete && host.size() > 0
        ? GraphicalSequences.enumerate(space, budget)
        : FrontierEnumeration.enumerate(space, budget);
  }
}
