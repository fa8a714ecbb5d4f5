package org.degopt.graph;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** Collects entries into a simple graph: repeated and reversed edges merge, and loops drop. */
public final class GraphBuilder {
  /** The smaller end, the greater end, and a last bit for whether the greater came first. */
  private long[] entries = new long[16];

  private int count;
  private long loops;
  private final Decimals.Builder weights = new Decimals.Builder();

  /** Starts with no edges. */
  public GraphBuilder() {}

  /** Adds an edge between two vertices, numbered from 0. */
  public GraphBuilder add(int u, int v) {
    if (u < 0 || v < 0) {
      throw new InputException("vertex " + Math.min(u, v) + " is negative");
    }
    if (u == v) {
      loops++;
      return this;
    }
    if (count == Graph.MAX_SIZE) {
      throw new InputException("more than " + Graph.MAX_SIZE + " edges, which is the limit");
    }
    if (count == entries.length) {
      entries = Arrays.copyOf(entries, count + count / 2);
    }
    entries[count++] = (long) Math.min(u, v) << 32 | (long) Math.max(u, v) << 1 | (u > v ? 1 : 0);
    return this;
  }

  /** Adds a weighted edge. Either every edge has a weight, or none has. */
  public GraphBuilder add(int u, int v, BigDecimal weight) {
    if (u != v) {
      weights.add(weight);
    }
    return add(u, v);
  }

  /** Returns how many entries were added, loops aside. */
  public int entries() {
    return count;
  }

  /** Returns how many loops were dropped. */
  public long loops() {
    return loops;
  }

  /** Returns the graph on the vertices 0..order-1, without weights. */
  public Graph build(int order) {
    return build(order, new BitSet());
  }

  /**
   * Returns the host on the named vertices, with weights if they were given.
   *
   * @throws InputException if an edge was given twice with different weights
   */
  public Host build(Names names) {
    return weigh(
        Host.of(build(names.count()), names),
        (earlier, later) -> {
          if (earlier.compareTo(later) != 0) {
            throw new InputException(
                "is given twice with different weights, "
                    + earlier.toPlainString()
                    + " and "
                    + later.toPlainString()
                    + "; keep one");
          }
          return earlier;
        });
  }

  /**
   * Returns the host that lists each edge's ends in the order in which they were given.
   *
   * @param merge gives the weight of a repeated edge from its earlier and its later one. It may
   *     refuse them with an {@link InputException}, whose message then follows the name of the
   *     edge.
   */
  public Host buildAsGiven(Names names, BinaryOperator<BigDecimal> merge) {
    BitSet headFirst = new BitSet();
    return weigh(Host.of(build(names.count(), headFirst), names).withHeadsFirst(headFirst), merge);
  }

  private Graph build(int order, BitSet headFirst) {
    long[] sorted = Arrays.copyOf(entries, count);
    Arrays.sort(sorted);
    int size = 0;
    for (long entry : sorted) {
      if (size == 0 || entry >> 1 != sorted[size - 1] >> 1) {
        headFirst.set(size, (entry & 1) == 1);
        sorted[size++] = entry;
      }
    }
    int[] tail = new int[size];
    int[] head = new int[size];
    for (int e = 0; e < size; e++) {
      tail[e] = (int) (sorted[e] >> 32);
      head[e] = (int) sorted[e] >>> 1;
      if (head[e] >= order) {
        throw new InputException("vertex " + head[e] + " is outside 0.." + (order - 1));
      }
    }
    return new Graph(order, tail, head);
  }

  private Host weigh(Host host, BinaryOperator<BigDecimal> merge) {
    Graph graph = host.graph();
    Decimals given = weights.build();
    if (given.size() == 0) {
      return host;
    }
    if (given.size() != count) {
      throw new InputException("some edges have a weight and others have none");
    }
    int[] firstEntry = new int[graph.size()];
    Arrays.fill(firstEntry, -1);
    Map<Integer, BigDecimal> merged = new HashMap<>();
    for (int i = 0; i < count; i++) {
      int e = graph.edge((int) (entries[i] >> 32), (int) entries[i] >>> 1);
      if (firstEntry[e] < 0) {
        firstEntry[e] = i;
        continue;
      }
      BigDecimal earlier = merged.getOrDefault(e, given.get(firstEntry[e]));
      try {
        BigDecimal both = merge.apply(earlier, given.get(i));
        if (both.compareTo(earlier) != 0) {
          merged.put(e, both);
        }
      } catch (InputException refusal) {
        throw new InputException(
            "edge "
                + host.name(graph.tail(e))
                + " -- "
                + host.name(graph.head(e))
                + " "
                + refusal.getMessage(),
            refusal);
      }
    }
    if (merged.isEmpty()) {
      return host.withWeights(given.select(firstEntry));
    }
    Decimals.Builder byEdge = new Decimals.Builder();
    IntStream.range(0, graph.size())
        .forEach(e -> byEdge.add(merged.getOrDefault(e, given.get(firstEntry[e]))));
    return host.withWeights(byEdge.build());
  }
}
