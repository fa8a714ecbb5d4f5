package org.degopt.problem;

import java.util.List;
import org.degopt.graph.InputException;

/**
 * A ranked objective: the degrees of some vertices are sorted, and each position has a function.
 *
 * @param vertices the vertices whose degrees are ranked, in ascending order
 * @param functions the function of each position, from the least degree up. They forbid nothing and
 *     reach the greatest host degree among the vertices.
 */
public record Ranking(List<Integer> vertices, List<DegreeFunction> functions) {
  /** Keeps unmodifiable copies, and checks that they fit each other. */
  public Ranking {
    vertices = List.copyOf(vertices);
    functions = List.copyOf(functions);
    if (vertices.isEmpty() || vertices.size() != functions.size()) {
      throw new InputException("a ranking needs vertices, and one function for each");
    }
    for (int i = 0; i < vertices.size(); i++) {
      if (functions.get(i).allowed().length != functions.get(0).hostDegree() + 1
          || functions.get(i).hostDegree() != functions.get(0).hostDegree()) {
        throw new InputException(
            "the functions of a ranking must give a value to the same degrees, from 0 up");
      }
      if (i > 0 && vertices.get(i) <= vertices.get(i - 1)) {
        throw new InputException("the vertices of a ranking must be in ascending order");
      }
    }
  }

  /** Returns the last degree in the functions' tables. */
  public int maxDegree() {
    return functions.get(0).hostDegree();
  }
}
