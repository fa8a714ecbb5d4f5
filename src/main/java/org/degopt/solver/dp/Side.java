package org.degopt.solver.dp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Ranking;

/**
 * Vertices that share one function and perhaps a ranking, so that only their sorted degrees matter.
 *
 * @param ranked the function of each position from the least degree up, or none
 */
record Side(List<Integer> vertices, DegreeFunction f, List<DegreeFunction> ranked) {
  /** Returns the side, unless its vertices differ in their functions. */
  static Optional<Side> of(Instance instance, int[] vertices) {
    return instance
        .sameFunction(vertices)
        .map(
            f -> {
              List<Integer> members = Arrays.stream(vertices).boxed().toList();
              return new Side(
                  members,
                  f,
                  instance.rankings().stream()
                      .filter(ranking -> ranking.vertices().equals(members))
                      .findFirst()
                      .map(Ranking::functions)
                      .orElse(List.of()));
            });
  }

  int size() {
    return vertices.size();
  }

  /** Returns the score if the i-th greatest degree, from 1, is d. It may be forbidden. */
  long score(int i, int d) {
    return ranked.isEmpty() || !f.allows(d) ? f.at(d) : f.at(d) + ranked.get(size() - i).at(d);
  }
}
