package org.degopt.solver.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.degopt.graph.Host;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;

/**
 * The classes of a complete or complete bipartite host, in an instance that cannot tell the
 * vertices of a class apart. Permuting a class then changes neither the score nor the feasibility
 * of a subgraph, so it does not matter which member has which degree.
 *
 * @param listed the smaller side, whose degrees are listed from the greatest down; none on K_n
 * @param counted the other vertices, of which it is enough to know how many have each degree
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Twins(Instance instance, int[] listed, int[] counted) {
  static Optional<Twins> of(Instance instance) {
    Host host = instance.host();
    if (host.size() == 0 || instance.isWeighted() || !instance.rankings().isEmpty()) {
      return Optional.empty();
    }
    int[] all = IntStream.range(0, host.order()).toArray();
    Optional<Twins> classes =
        host.isComplete()
            ? Optional.of(new Twins(instance, new int[0], all))
            : host.completeBipartiteSide()
                .map(
                    side -> {
                      int[] a = side.stream().toArray();
                      int[] b = Arrays.stream(all).filter(v -> !side.get(v)).toArray();
                      return a.length <= b.length
                          ? new Twins(instance, a, b)
                          : new Twins(instance, b, a);
                    });
    return classes.filter(twins -> twins.areAlike(twins.listed) && twins.areAlike(twins.counted));
  }

  private boolean areAlike(int[] vertices) {
    return vertices.length == 0
        || instance.sameFunction(vertices).filter(DegreeFunction::isSatisfiable).isPresent();
  }

  boolean isBipartite() {
    return listed.length > 0;
  }

  DegreeFunction listedFunction() {
    return instance.function(listed[0]);
  }

  DegreeFunction countedFunction() {
    return instance.function(counted[0]);
  }

  /** Returns the instance that asks only for edges with the listed and the counted degrees. */
  Instance prescribing(List<Integer> list, List<Integer> counts) {
    Host host = instance.host();
    int[] degree = new int[host.order()];
    for (int i = 0; i < listed.length; i++) {
      degree[listed[i]] = list.get(i);
    }
    for (int k = 0, next = 0; k < counts.size(); k++) {
      for (int i = 0; i < counts.get(k); i++) {
        degree[counted[next++]] = k;
      }
    }
    return Instance.of(
        host,
        v ->
            DegreeFunction.tabulate(
                host.degree(v), k -> k == degree[v] ? 0 : DegreeFunction.FORBIDDEN));
  }
}
