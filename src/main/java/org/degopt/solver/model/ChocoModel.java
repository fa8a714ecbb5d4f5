package org.degopt.solver.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.degopt.graph.Graph;
import org.degopt.graph.Subgraph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Ranking;

/**
 * The model for Choco: a Boolean per edge, a degree per vertex that sums them, and a table lookup
 * of its loss. It shares nothing with the linear formulation, so that one slip cannot fool both
 * sides of a cross-check.
 */
final class ChocoModel {
  final Instance instance;
  final Graph graph;
  final Losses losses;
  final Model model;
  final BoolVar[] edges;
  final IntVar[] degrees;
  private final IntVar loss;

  ChocoModel(
      Instance instance, Losses losses, Formulation formulation, boolean learning, long seed) {
    this.instance = instance;
    this.losses = losses;
    graph = instance.host().graph();
    model = empty(learning, seed);
    edges = model.boolVarArray(graph.size());
    degrees = new IntVar[graph.order()];
    IntVar[] vertexLosses = new IntVar[graph.order()];
    for (int v = 0; v < graph.order(); v++) {
      DegreeFunction f = instance.function(v);
      degrees[v] = model.intVar(f.allowed());
      if (graph.degree(v) > 0) {
        model.sum(edgesAt(v), "=", degrees[v]).post();
      }
      vertexLosses[v] = lookUp(losses.table(f), degrees[v]);
    }
    if (instance.limitsEdgeCount()) {
      model.sum(edges, "=", model.intVar(edgeCounts(instance).toArray())).post();
    }
    ChocoCounts counts = new ChocoCounts(this, vertexLosses);
    List<IntVar> terms =
        new ArrayList<>(
            formulation == Formulation.STRONG ? counts.post() : Arrays.asList(vertexLosses));
    if (instance.isWeighted()) {
      terms.add(edgeLoss());
    }
    instance.rankings().forEach(ranking -> terms.addAll(rankedLosses(ranking)));
    loss = sum(terms);
    model.setObjective(Model.MINIMIZE, loss);
    if (formulation == Formulation.STRONG) {
      ChocoSearch.install(this, counts.bestFirst());
    }
  }

  static Model empty(boolean learning, long seed) {
    Model model =
        new Model(
            SettingsBuilder.init()
                .setLCG(learning)
                .setWarnUser(false)
                .setCheckDeclaredConstraints(false)
                .build());
    model.setSeed(seed);
    return model;
  }

  /** Whether some variable would have no value, which Choco cannot express. */
  static boolean hasEmptyDomain(Instance instance) {
    return IntStream.range(0, instance.host().order())
            .anyMatch(v -> !instance.function(v).isSatisfiable())
        || edgeCounts(instance).findAny().isEmpty();
  }

  org.chocosolver.solver.Solver solver() {
    return model.getSolver();
  }

  Subgraph subgraph() {
    return graph.subgraph(e -> edges[e].getValue() == 1);
  }

  long score() {
    return instance.ceiling() - losses.unit() * loss.getValue();
  }

  /** Returns a variable that is the sum of some losses. */
  IntVar sum(List<IntVar> terms) {
    int most = terms.stream().mapToInt(IntVar::getUB).sum();
    IntVar sum = model.intVar(0, most, true);
    if (most > 0) {
      model.sum(terms.toArray(IntVar[]::new), "=", sum).post();
    }
    return sum;
  }

  private BoolVar[] edgesAt(int v) {
    return IntStream.range(0, graph.degree(v))
        .mapToObj(i -> edges[graph.edgeAt(v, i)])
        .toArray(BoolVar[]::new);
  }

  static IntStream edgeCounts(Instance instance) {
    return IntStream.rangeClosed(0, (int) instance.host().size())
        .filter(instance.edgeCounts()::contains);
  }

  private IntVar lookUp(int[] table, IntVar index) {
    int[] values = index.stream().map(k -> table[k]).distinct().sorted().toArray();
    if (values.length == 1) {
      return model.intVar(values[0]);
    }
    IntVar value = model.intVar(values);
    model.element(value, table, index).post();
    return value;
  }

  /** What the chosen edges fall short of taking exactly those of positive weight. */
  private IntVar edgeLoss() {
    int m = graph.size();
    int[] weights = IntStream.range(0, m).map(e -> losses.units(instance.weight(e))).toArray();
    IntVar edgeLoss = model.intVar(0, Arrays.stream(weights).map(Math::abs).sum(), true);
    IntVar[] variables =
        Stream.concat(Arrays.stream(edges), Stream.of(edgeLoss)).toArray(IntVar[]::new);
    int[] coefficients = IntStream.concat(Arrays.stream(weights), IntStream.of(1)).toArray();
    model
        .scalar(variables, coefficients, "=", Arrays.stream(weights).filter(w -> w > 0).sum())
        .post();
    return edgeLoss;
  }

  /** The sorted degrees are the ascending sequence with as many of each degree as the vertices. */
  private List<IntVar> rankedLosses(Ranking ranking) {
    int size = ranking.vertices().size();
    int[] values = IntStream.rangeClosed(0, ranking.maxDegree()).toArray();
    IntVar[] counts = model.intVarArray(values.length, 0, size);
    IntVar[] sorted = model.intVarArray(size, 0, ranking.maxDegree(), false);
    model
        .globalCardinality(
            ranking.vertices().stream().map(v -> degrees[v]).toArray(IntVar[]::new),
            values,
            counts,
            true)
        .post();
    model.globalCardinality(sorted, values, counts, true).post();
    for (int r = 1; r < size; r++) {
      model.arithm(sorted[r - 1], "<=", sorted[r]).post();
    }
    return IntStream.range(0, size)
        .mapToObj(r -> lookUp(losses.table(ranking.functions().get(r)), sorted[r]))
        .toList();
  }
}
