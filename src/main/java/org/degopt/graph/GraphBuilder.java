package org.degopt.graph;

import java.math.BigDecimal;
import java.util.Arrays;

/** Collects entries into a simple graph: repeated and reversed edges merge, and loops drop. */
public final class GraphBuilder {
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
    entries[count++] = (long) Math.min(u, v) << 32 | Math.max(u, v);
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
    long[] sorted = Arrays.copyOf(entries, count);
    Arrays.sort(sorted);
    int size = 0;
    for (long entry : sorted) {
      if (size == 0 || entry != sorted[size - 1]) {
        sorted[size++] = entry;
      }
    }
    int[] tail = new int[size];
    int[] head = new int[size];
    for (int e = 0; e < size; e++) {
      tail[e] = (int) (sorted[e] >> 32);
      head[e] = (int) sorted[e];
      if (head[e] >= order) {
        throw new InputException("vertex " + head[e] + " is outside 0.." + (order - 1));
      }
    }
    return new Graph(order, tail, head);
  }

  /**
   * Returns the host on the named vertices, with weights if they were given.
   *
   * @throws InputException if an edge was given twice with different weights
   */
  public Host build(Names names) {
    Graph graph = build(names.count());
    Host host = Host.of(graph, names);
    Decimals given = weights.build();
    if (given.size() == 0) {
      return host;
    }
    if (given.size() != count) {
      throw new InputException("some edges have a weight and others have none");
    }
    int[] firstEntry = new int[graph.size()];
    Arrays.fill(firstEntry, -1);
    for (int i = 0; i < count; i++) {
      int e = graph.edge((int) (entries[i] >> 32), (int) entries[i]);
      if (firstEntry[e] < 0) {
        firstEntry[e] = i;
      } else if (given.get(firstEntry[e]).compareTo(given.get(i)) != 0) {
        throw new InputException(
            "edge %s -- %s is given twice with different weights, %s and %s; keep one"
                .formatted(
                    names.of(graph.tail(e)),
                    names.of(graph.head(e)),
                    given.get(firstEntry[e]).toPlainString(),
                    given.get(i).toPlainString()));
      }
    }
    return host.withWeights(given.select(firstEntry));
  }
}
