package org.degopt.formats.host;

import java.util.stream.IntStream;
import org.degopt.graph.Components;
import org.degopt.graph.Host;
import org.jspecify.annotations.Nullable;

/**
 * A summary of a host's shape.
 *
 * @param left the number of vertices on the left side
 * @param complete "Kn" or "Km,n" if the host is one of those under any labels
 */
public record Structure(
    int minDegree,
    int maxDegree,
    long isolated,
    int components,
    boolean bipartite,
    long left,
    @Nullable String complete) {
  /** Finds the structure, without listing the edges of a complete host. */
  public static Structure of(Host host) {
    int n = host.givenOrder();
    String complete =
        host.hypergraph().isPresent()
            ? null
            : host.isComplete()
                ? "K" + n
                : host.completeBipartiteSide()
                    .map(side -> "K" + side.cardinality() + "," + (n - side.cardinality()))
                    .orElse(null);
    Components components = complete == null ? new Components(host.graph()) : null;
    return new Structure(
        IntStream.range(0, n).map(host::degree).min().orElse(0),
        IntStream.range(0, n).map(host::degree).max().orElse(0),
        IntStream.range(0, n).filter(v -> host.degree(v) == 0).count(),
        components == null ? Math.min(n, 1) : components.count(),
        components == null
            ? n < 3 || !host.isComplete()
            : components.isBipartite() && host.hypergraph().isEmpty(),
        IntStream.range(0, n).filter(host::isLeft).count(),
        complete);
  }
}
