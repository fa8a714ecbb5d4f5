package org.degopt.formats.text;

import org.degopt.graph.Graph;
import org.degopt.graph.InputException;

/** Refuses a host that is past the limits or the heap, before anything is allocated for it. */
public final class Heap {
  private static final long BYTES_PER_VERTEX = 40;
  private static final long BYTES_PER_EDGE = 32;

  private Heap() {}

  public static void require(long vertices, long edges) {
    if (vertices > Graph.MAX_ORDER || edges > Graph.MAX_SIZE) {
      throw new InputException(
          "%s vertices and %s edges are past the limits of %s and %s"
              .formatted(vertices, edges, Graph.MAX_ORDER, Graph.MAX_SIZE));
    }
    long needed = vertices * BYTES_PER_VERTEX + edges * BYTES_PER_EDGE;
    if (needed > Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          "%s vertices and %s edges need at least %s MB, and %s"
              .formatted(vertices, edges, needed >> 20, advice()));
    }
  }

  /** Returns the size of the heap, and how to raise it. */
  public static String advice() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "the Java heap holds %s MB; raise it, as in DEGOPT_OPTS=-Xmx%sg"
        .formatted(megabytes, megabytes / 512 + 1);
  }
}
