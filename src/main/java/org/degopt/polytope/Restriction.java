package org.degopt.polytope;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.degopt.graph.Host;
import org.degopt.problem.Instance;
import org.degopt.problem.InstanceBuilder;
import org.degopt.problem.IntegerSet;

/**
 * Which subgraphs count.
 *
 * @param left the permitted degrees on the left side, or everywhere if the host has no sides
 * @param right those on the right side
 * @param edges the permitted numbers of edges
 */
public record Restriction(IntegerSet left, IntegerSet right, IntegerSet edges) {
  public static final Restriction NONE =
      new Restriction(IntegerSet.ALL, IntegerSet.ALL, IntegerSet.ALL);

  /** Returns the restriction that permits what both do. */
  public Restriction and(Restriction other) {
    return new Restriction(
        left.intersect(other.left), right.intersect(other.right), edges.intersect(other.edges));
  }

  /** Returns the degrees that a vertex may have, in ascending order. */
  int[] degrees(Host host, int v) {
    IntegerSet permitted = host.isLeft(v) ? left : right;
    return IntStream.rangeClosed(0, host.degree(v)).filter(permitted::contains).toArray();
  }

  /** Returns what the degrees may sum to, if each edge is counted at so many of its ends. */
  BitSet sums(Host host, int ends) {
    BitSet sums = new BitSet();
    IntStream.rangeClosed(0, Math.toIntExact(host.size()))
        .filter(edges::contains)
        .forEach(count -> sums.set(ends * count));
    return sums;
  }

  /** Returns the instance whose solutions are the subgraphs that count. */
  Instance on(Host host) {
    InstanceBuilder instance = Instance.on(host).edges(edges);
    return (host.hasSides() ? instance.allowLeft(left).allowRight(right) : instance.allow(left))
        .build();
  }
}
