package org.degopt.solver.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.degopt.graph.Components;
import org.degopt.graph.Graph;
import org.degopt.graph.Subgraph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Ranking;
import org.degopt.solver.model.LinearModel.Row;
import org.jspecify.annotations.Nullable;

/**
 * Writes an instance as a linear model, for CP-SAT, SCIP and the exporters: x_e says that edge e is
 * chosen, and y_vk that vertex v has degree k. Each function is shifted so that its maximum is 0,
 * which keeps coefficients small.
 */
final class LinearFormulation {
  private static final int ABSENT = -1;

  private final Instance instance;
  private final Graph graph;
  private final LinearModel model;
  private final int[][] y;

  /** The variable of each range of permitted edge counts. */
  private final Map<IntegerSet.Range, Integer> countRanges = new LinkedHashMap<>();

  /** By ranking, degree from 1 up, and position. */
  private final List<int[][]> reaches = new ArrayList<>();

  LinearFormulation(Instance instance) {
    this.instance = instance;
    graph = instance.host().graph();
    model = new LinearModel(graph);
    y = new int[graph.order()][];
  }

  LinearModel build(Formulation formulation) {
    for (int e = 0; e < graph.size(); e++) {
      model.addVariable(1, instance.weight(e));
    }
    for (int v = 0; v < graph.order(); v++) {
      addDegree(v);
    }
    if (instance.limitsEdgeCount()) {
      addEdgeCount();
    }
    instance.rankings().forEach(this::addRanking);
    if (formulation == Formulation.STRONG) {
      Components components = new Components(graph);
      for (int c = 0; c < components.count(); c++) {
        addComponent(components.classes(c));
      }
    } else {
      IntStream.range(0, graph.order()).forEach(this::scoreVertex);
    }
    model.reduceObjective();
    return model;
  }

  /**
   * The plain model, with rows for the edges that an extreme degree implies, and a solution to
   * start from.
   */
  LinearModel buildTight(boolean @Nullable [] start) {
    build(Formulation.PLAIN);

    for (int v = 0; v < graph.order(); v++) {
      int h = graph.degree(v);
      boolean noneImplies = isConvexAt(instance.function(v), 0, 1);
      boolean allImplies = isConvexAt(instance.function(v), h, -1);
      for (int i = 0; i < h; i++) {
        int e = graph.edgeAt(v, i);
        if (noneImplies) {
          model.atLeast(new Row().plus(-1, e).plus(-1, y[v][0]), -1);
        }
        if (allImplies) {
          model.atLeast(new Row().plus(1, e).plus(-1, y[v][h]), 0);
        }
      }
    }
    model.setStart(this::values, start);
    return model;
  }

  /** Returns the value that a solution gives to each variable of the plain model. */
  private long[] values(boolean[] chosen) {
    long[] values = new long[model.variables()];
    Arrays.setAll(values, j -> j < chosen.length && chosen[j] ? 1 : 0);
    Subgraph subgraph = graph.subgraph(e -> chosen[e]);
    int[] degree = subgraph.degrees(graph.order());
    for (int v = 0; v < degree.length; v++) {
      values[y[v][degree[v]]] = 1;
    }
    countRanges.forEach(
        (range, j) ->
            values[j] = range.low() <= subgraph.size() && subgraph.size() <= range.high() ? 1 : 0);
    for (int i = 0; i < reaches.size(); i++) {
      int[] ascending =
          instance.rankings().get(i).vertices().stream()
              .mapToInt(v -> degree[v])
              .sorted()
              .toArray();
      for (int r = 0; r < ascending.length; r++) {
        for (int k = 1; k <= ascending[r]; k++) {
          values[reaches.get(i)[k][r]] = 1;
        }
      }
    }
    return values;
  }

  /** Whether the relaxation gains by mixing an extreme degree with one beyond its neighbour. */
  private static boolean isConvexAt(DegreeFunction f, int extreme, int step) {
    return f.allows(extreme)
        && Arrays.stream(f.allowed())
            .anyMatch(
                k ->
                    Math.abs(k - extreme) > 1
                        && (!f.allows(extreme + step)
                            || (f.at(k) - f.at(extreme)) / (double) Math.abs(k - extreme)
                                > f.at(extreme + step) - f.at(extreme)));
  }

  private void addDegree(int v) {
    Row one = new Row();
    Row link = new Row();
    for (int i = 0; i < graph.degree(v); i++) {
      link.plus(1, graph.edgeAt(v, i));
    }
    y[v] = new int[graph.degree(v) + 1];
    Arrays.fill(y[v], ABSENT);
    for (int k : instance.function(v).allowed()) {
      y[v][k] = model.addVariable(1, 0);
      one.plus(1, y[v][k]);
      link.plus(-k, y[v][k]);
    }
    model.equal(one, 1);
    if (link.size() > 0) {
      model.equal(link, 0);
    }
  }

  private void scoreVertex(int v) {
    score(y[v], instance.function(v), 1);
  }

  /** Puts f on variables that say how many of {@code size} vertices have each degree. */
  private void score(int[] byDegree, DegreeFunction f, int size) {
    model.addOffset(size * f.max());
    for (int k : f.allowed()) {
      model.setScore(byDegree[k], f.at(k) - f.max());
    }
  }

  /** One Boolean for each range of permitted counts. */
  private void addEdgeCount() {
    Row one = new Row();
    Row aboveLow = new Row();
    Row belowHigh = new Row();
    for (int e = 0; e < graph.size(); e++) {
      aboveLow.plus(1, e);
      belowHigh.plus(-1, e);
    }
    for (IntegerSet.Range range :
        instance.edgeCounts().intersect(IntegerSet.range(0, graph.size())).ranges()) {
      int chosen = model.addVariable(1, 0);
      countRanges.put(range, chosen);
      one.plus(1, chosen);
      aboveLow.plus(-range.low(), chosen);
      belowHigh.plus(range.high(), chosen);
    }
    model.equal(one, 1);
    model.atLeast(aboveLow, 0);
    model.atLeast(belowHigh, 0);
  }

  /** z_kr says that position r has degree k or more. It rises with r and falls with k. */
  private void addRanking(Ranking ranking) {
    List<DegreeFunction> f = ranking.functions();
    f.forEach(position -> model.addOffset(position.at(0)));
    int[][] reach = new int[ranking.maxDegree() + 1][];
    reaches.add(reach);
    int[] above = new int[0];
    for (int k = ranking.maxDegree(); k >= 1; k--) {
      int[] z = new int[f.size()];
      Row exactly = new Row();
      for (int r = 0; r < z.length; r++) {
        z[r] = model.addVariable(1, f.get(r).at(k) - f.get(r).at(k - 1));
        exactly.plus(1, z[r]);
        if (r > 0) {
          model.atLeast(new Row().plus(1, z[r]).plus(-1, z[r - 1]), 0);
        }
        if (above.length > 0) {
          model.atLeast(new Row().plus(1, z[r]).plus(-1, above[r]), 0);
          exactly.plus(-1, above[r]);
        }
      }
      for (int v : ranking.vertices()) {
        if (instance.function(v).allows(k)) {
          exactly.plus(-1, y[v][k]);
        }
      }
      model.equal(exactly, 0);
      reach[k] = z;
      above = z;
    }
  }

  /** The counts of each colour class, and the handshake lemma on them. */
  private void addComponent(List<int[]> classes) {
    List<int[]> counts = classes.stream().map(this::addCounts).toList();
    Row parity = new Row();
    Row balance = new Row();
    for (int side = 0; side < counts.size(); side++) {
      int[] count = counts.get(side);
      for (int k = 1; k < count.length; k++) {
        if (count[k] != ABSENT) {
          parity.plus(k % 2, count[k]);
          balance.plus(side == 0 ? k : -k, count[k]);
        }
      }
    }
    if (parity.size() > 0) {
      int order = classes.stream().mapToInt(vertices -> vertices.length).sum();
      model.equal(parity.plus(-2, model.addVariable(order / 2, 0)), 0);
    }
    if (classes.size() == 2) {
      model.equal(balance, 0);
      addReach(classes.get(0), classes.get(1).length, counts.get(1));
      addReach(classes.get(1), classes.get(0).length, counts.get(0));
    }
  }

  /** Returns the variable that counts the vertices of each degree, and scores those vertices. */
  private int[] addCounts(int[] vertices) {
    int top = Arrays.stream(vertices).map(graph::degree).max().orElseThrow();
    Row[] members = new Row[top + 1];
    Arrays.setAll(members, k -> new Row());
    for (int v : vertices) {
      for (int k : instance.function(v).allowed()) {
        members[k].plus(1, y[v][k]);
      }
    }
    int[] count = new int[top + 1];
    Row total = new Row();
    for (int k = 0; k <= top; k++) {
      count[k] = members[k].size() == 0 ? ABSENT : model.addVariable(members[k].size(), 0);
      if (count[k] != ABSENT) {
        total.plus(1, count[k]);
        model.equal(members[k].plus(-1, count[k]), 0);
      }
    }
    model.equal(total, vertices.length);
    Optional<DegreeFunction> common =
        instance
            .commonFunction(vertices)
            .filter(f -> Math.max(f.max(), -f.min()) < (1L << 62) / graph.order() / 2);
    if (common.isEmpty()) {
      Arrays.stream(vertices).forEach(this::scoreVertex);
      return count;
    }
    DegreeFunction f = common.get();
    score(count, f, vertices.length);
    Arrays.stream(f.allowed())
        .boxed()
        .sorted(Comparator.comparingLong(k -> -f.at(k)))
        .forEach(k -> model.branchOn(count[k]));
    return count;
  }

  /**
   * A vertex joined to the whole other class has an edge to each member that takes all its edges,
   * and none to a member that takes none.
   */
  private void addReach(int[] vertices, int others, int[] otherCount) {
    for (int v : vertices) {
      if (graph.degree(v) < others) {
        continue;
      }
      Row atLeastFull = new Row();
      Row atMostBusy = new Row();
      for (int k : instance.function(v).allowed()) {
        atLeastFull.plus(k, y[v][k]);
        atMostBusy.plus(-k, y[v][k]);
      }
      if (vertices.length < otherCount.length && otherCount[vertices.length] != ABSENT) {
        model.atLeast(atLeastFull.plus(-1, otherCount[vertices.length]), 0);
      }
      if (otherCount[0] != ABSENT) {
        model.atLeast(atMostBusy.plus(-1, otherCount[0]), -others);
      }
    }
  }
}
