package org.degopt.solver.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.solver.model.DegreesFirst.Best;
import org.degopt.solver.model.LinearModel.Row;

/** The relaxation of {@link DegreesFirst} as a linear model, which has no variable for any edge. */
final class LinearDegrees {
  private final LinearModel model;

  /** The variable for the degree of each listed vertex. */
  private final int[] list;

  /** The variable for how many counted vertices have each degree. */
  private final int[] counts;

  LinearDegrees(Twins twins) {
    Instance instance = twins.instance();
    model = new LinearModel(instance.host().graph());
    DegreeFunction g = twins.countedFunction();
    counts = addCounts(g, twins.counted().length);
    list = Arrays.stream(twins.listed()).map(v -> addDegree(instance.function(v))).toArray();
    int edges = model.addVariable((int) instance.host().size(), 0);
    if (instance.limitsEdgeCount()) {
      LinearFormulation.addEdgeCount(instance, new int[] {edges}, model);
    }
    if (twins.isBipartite()) {
      model.equal(ends(counts, list.length).plus(-1, edges), 0);
      model.equal(Row.sum(1, list).plus(-1, edges), 0);
      addReach();
    } else {
      model.equal(ends(counts, counts.length).plus(-2, edges), 0);
      int[] odd = IntStream.range(0, counts.length / 2).map(t -> counts[2 * t + 1]).toArray();
      model.equal(Row.sum(1, odd).plus(-2, model.addVariable(counts.length / 2, 0)), 0);
      Arrays.stream(g.allowed())
          .boxed()
          .sorted(Comparator.comparingLong(k -> -g.at(k)))
          .forEach(k -> model.branchOn(counts[k]));
    }
    model.reduceObjective();
  }

  LinearModel model() {
    return model;
  }

  /** Returns the degrees in a solution, given its score and the value of each variable. */
  Best solution(long score, IntToLongFunction value) {
    return new Best(
        Arrays.stream(list).mapToObj(j -> (int) value.applyAsLong(j)).toList(),
        Arrays.stream(counts).mapToObj(j -> (int) value.applyAsLong(j)).toList(),
        score);
  }

  /** Returns variables for how many of {@code size} vertices have each degree, and scores them. */
  private int[] addCounts(DegreeFunction f, int size) {
    int[] count = new int[f.hostDegree() + 1];
    Arrays.setAll(
        count,
        k -> f.allows(k) ? model.addVariable(size, f.at(k) - f.max()) : model.addVariable(0, 0));
    model.addOffset(size * f.max());
    model.equal(Row.sum(1, count), size);
    return count;
  }

  private int addDegree(DegreeFunction f) {
    int degree = model.addVariable(f.hostDegree(), 0);
    model.equal(ends(addCounts(f, 1), f.hostDegree()).plus(-1, degree), 0);
    return degree;
  }

  /** A counted vertex of degree k has at most min(k, t) edges to the first t of the list. */
  private void addReach() {
    for (int t = 1; t < list.length; t++) {
      model.atLeast(new Row().plus(1, list[t - 1]).plus(-1, list[t]), 0);
      Row spare = ends(counts, t);
      Arrays.stream(list, 0, t).forEach(degree -> spare.plus(-1, degree));
      model.atLeast(spare, 0);
    }
  }

  /** Returns the sum of the degrees that some counts stand for, each cut off at a limit. */
  private static Row ends(int[] count, int limit) {
    Row row = new Row();
    for (int k = 1; k < count.length; k++) {
      row.plus(Math.min(k, limit), count[k]);
    }
    return row;
  }
}
