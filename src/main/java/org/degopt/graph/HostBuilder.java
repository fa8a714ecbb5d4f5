package org.degopt.graph;

import java.math.BigDecimal;

/** Builds a host from named vertices. Repeated and reversed edges merge, and loops drop. */
public final class HostBuilder {
  private final NameIndex index = new NameIndex();
  private final GraphBuilder edges = new GraphBuilder();

  HostBuilder() {}

  /** Adds a vertex, which only an isolated one needs. */
  public HostBuilder vertex(String name) {
    index.add(name);
    return this;
  }

  /** Adds an edge, and its ends if they are new. */
  public HostBuilder edge(String u, String v) {
    edges.add(index.add(u), index.add(v));
    return this;
  }

  /** Adds a weighted edge. Either every edge has a weight, or none has. */
  public HostBuilder edge(String u, String v, BigDecimal weight) {
    edges.add(index.add(u), index.add(v), weight);
    return this;
  }

  /** Adds an edge with an integer weight. */
  public HostBuilder edge(String u, String v, long weight) {
    return edge(u, v, BigDecimal.valueOf(weight));
  }

  /**
   * Returns the host, with its vertices numbered in the order in which they came.
   *
   * @throws InputException if an edge was given twice with different weights
   */
  public Host build() {
    return edges.build(Names.of(index.names()));
  }
}
