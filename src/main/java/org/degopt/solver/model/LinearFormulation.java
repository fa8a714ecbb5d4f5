package org.degopt.solver.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.degopt.graph.Components;
import org.degopt.graph.Graph;
import org.degopt.graph.Subgraph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.solver.model.EdgeVariables.Ties;
import org.degopt.solver.model.LinearModel.Row;
import org.jspecify.annotations.Nullable;

/**
 * Writes an instance as a linear model, for the back ends and the exporters. It chooses how each
 * vertex tells its degree: by its one edge variable, by a {@link Staircase} or by {@link OneHots}.
 * The mathematics is in models/README.md.
 */
final class LinearFormulation {
  private final Instance instance;
  private final Graph graph;
  private final LinearModel model;
  private final int[] x;
  private final OneHots oneHots;
  private final Map<Integer, Staircase> staircases = new HashMap<>();
  private final Set<Integer> ranked = new HashSet<>();

  /** The variable of each range of permitted edge counts. */
  private final Map<IntegerSet.Range, Integer> countRanges = new LinkedHashMap<>();

  LinearFormulation(Instance instance, Ties ties) {
    this.instance = instance;
    graph = instance.host().graph();
    model = new LinearModel(graph);
    x = EdgeVariables.add(instance, ties, model);
    model.setEdgeVariables(x);
    oneHots = new OneHots(instance, model);
    instance.rankings().forEach(ranking -> ranked.addAll(ranking.vertices()));
  }

  LinearModel plain() {
    for (int v = 0; v < graph.order(); v++) {
      oneHots.addDegree(v, edgesAt(v));
      oneHots.scoreVertex(v);
    }
    return finish();
  }

  /** Counts where a component is dense, and elsewhere as few variables as will do. */
  LinearModel strong() {
    Components components = new Components(graph);
    for (int c = 0; c < components.count(); c++) {
      int[] vertices = components.vertices(c);
      List<int[]> classes = components.classes(c);
      long ends = Arrays.stream(vertices).mapToLong(graph::degree).sum();
      long endsIfComplete =
          classes.size() == 2
              ? 2L * classes.get(0).length * classes.get(1).length
              : vertices.length * (vertices.length - 1L);
      if (ends > 0 && 2 * ends >= endsIfComplete) {
        addCounted(vertices, classes, ends == endsIfComplete);
      } else {
        Arrays.stream(vertices).forEach(this::addCompact);
        if (!components.isBipartite(c)) {
          addHandshake(vertices);
        }
      }
    }
    return finish();
  }

  /** As few variables as will do, and a solution to start from. */
  LinearModel tight(boolean @Nullable [] start) {
    IntStream.range(0, graph.order()).forEach(this::addCompact);
    finish().setStart(this::values, start);
    return model;
  }

  private LinearModel finish() {
    if (instance.limitsEdgeCount()) {
      countRanges.putAll(addEdgeCount(instance, x, model));
    }
    instance.rankings().forEach(oneHots::addRanking);
    model.reduceObjective();
    return model;
  }

  private int[] edgesAt(int v) {
    return IntStream.range(0, graph.degree(v)).map(i -> x[graph.edgeAt(v, i)]).toArray();
  }

  /** On a complete component the counts decide, and a row for each edge would only slow them. */
  private void addCounted(int[] vertices, List<int[]> classes, boolean isComplete) {
    for (int v : vertices) {
      oneHots.addDegree(v, edgesAt(v));
      if (!isComplete && !EdgeVariables.isAllOrNone(instance.function(v))) {
        oneHots.addImplications(v, edgesAt(v));
      }
    }
    oneHots.addComponent(classes);
  }

  private void addCompact(int v) {
    DegreeFunction f = instance.function(v);
    int[] edges = edgesAt(v);
    if (ranked.contains(v) || !f.isSatisfiable()) {
      oneHots.addDegree(v, edges);
      oneHots.addImplications(v, edges);
      oneHots.scoreVertex(v);
    } else if (EdgeVariables.isAllOrNone(f)) {
      model.addOffset(f.at(0));
      model.addScore(edges[0], f.at(edges.length) - f.at(0));
    } else {
      staircases.put(v, new Staircase(f, edges, model));
    }
  }

  /**
   * The degrees have an even sum. That says little once some vertex may take either parity for
   * free.
   */
  private void addHandshake(int[] vertices) {
    IntStream.Builder terms = IntStream.builder();
    int oddAtLowest = 0;
    for (int v : vertices) {
      Staircase staircase = staircases.get(v);
      if (EdgeVariables.isAllOrNone(instance.function(v))) {
        Arrays.stream(edgesAt(v)).limit(graph.degree(v) % 2).forEach(terms);
      } else if (staircase != null && staircase.tellsDegree()) {
        staircase.oddStairs().forEach(terms);
        oddAtLowest ^= instance.function(v).lowest() % 2;
      } else {
        return;
      }
    }
    int[] odd = terms.build().toArray();
    if (odd.length > 0 || oddAtLowest > 0) {
      int half = model.addVariable(Arrays.stream(odd).map(model::upper).sum() / 2 + 1, 0);
      model.equal(Row.sum(1, odd).plus(-2, half), -oddAtLowest);
    }
  }

  /** Keeps the sum of x a permitted count. Returns the Boolean for each range of those. */
  static Map<IntegerSet.Range, Integer> addEdgeCount(
      Instance instance, int[] x, LinearModel model) {
    Map<IntegerSet.Range, Integer> ranges = new LinkedHashMap<>();
    Row one = new Row();
    Row aboveLow = Row.sum(1, x);
    Row belowHigh = Row.sum(-1, x);
    for (IntegerSet.Range range :
        instance.edgeCounts().intersect(IntegerSet.range(0, model.edges())).ranges()) {
      int chosen = model.addVariable(1, 0);
      ranges.put(range, chosen);
      one.plus(1, chosen);
      aboveLow.plus(-range.low(), chosen);
      belowHigh.plus(range.high(), chosen);
    }
    model.equal(one, 1);
    model.atLeast(aboveLow, 0);
    model.atLeast(belowHigh, 0);
    return ranges;
  }

  /** Returns the value that a solution gives to each variable of the tight model. */
  private long[] values(boolean[] chosen) {
    long[] values = new long[model.variables()];
    for (int e = 0; e < chosen.length; e++) {
      values[x[e]] = chosen[e] ? 1 : 0;
    }
    Subgraph subgraph = graph.subgraph(e -> chosen[e]);
    int[] degree = subgraph.degrees(graph.order());
    oneHots.setValues(degree, values);
    staircases.forEach((v, staircase) -> staircase.climb(degree[v], values));
    countRanges.forEach(
        (range, j) ->
            values[j] = range.low() <= subgraph.size() && subgraph.size() <= range.high() ? 1 : 0);
    return values;
  }
}
