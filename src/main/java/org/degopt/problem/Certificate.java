package org.degopt.problem;

import java.math.BigDecimal;
import java.util.List;

/** Evidence that comes with an answer. */
public sealed interface Certificate {
  /**
   * A price for each vertex. For any prices p, no score exceeds the sum over the vertices of {@code
   * max_k (f_v(k) - p_v k)} plus the sum over the edges of {@code max(0, w_uv + p_u + p_v)}. A
   * required edge gives {@code w_uv + p_u + p_v} and a forbidden one 0, and k ranges over the
   * degrees that such edges leave possible.
   *
   * @param byVertex the price of each vertex, in units of score
   */
  record Prices(List<BigDecimal> byVertex) implements Certificate {
    /** Keeps an unmodifiable copy. */
    public Prices {
      byVertex = List.copyOf(byVertex);
    }
  }

  /**
   * Vertices that cannot all have a permitted degree, whatever degrees the others have.
   *
   * @param vertices the vertices in ascending order
   */
  record Conflict(List<Integer> vertices) implements Certificate {
    /** Keeps an unmodifiable copy. */
    public Conflict {
      vertices = List.copyOf(vertices);
    }
  }
}
