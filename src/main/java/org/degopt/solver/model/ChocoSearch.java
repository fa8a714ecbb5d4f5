package org.degopt.solver.model;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.restart.GeometricalCutoff;
import org.chocosolver.solver.search.restart.Restarter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMax;
import org.chocosolver.solver.search.strategy.selectors.variables.VariableSelector;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * The strong formulation's search for Choco: the counts from the best degree down, then the
 * degrees, then the edges by the rule of Havel and Hakimi.
 *
 * <p>That order settles dense hosts at once but can stall on sparse ones, so it takes turns with
 * Choco's conflict-driven choice of edges, in rounds that double in length.
 */
final class ChocoSearch {
  private static final int FIRST_ROUND_FAILURES = 2000;

  private final ChocoModel model;

  /** The next edges to take, as ranked after so many backtracks. */
  private final Deque<IntVar> queue = new ArrayDeque<>();

  private long backtracks;

  private ChocoSearch(ChocoModel model) {
    this.model = model;
  }

  static void install(ChocoModel model, List<IntVar> counts) {
    if (model.edges.length == 0) {
      return;
    }
    ChocoSearch search = new ChocoSearch(model);
    IntVar[] ordered =
        Stream.concat(counts.stream(), Arrays.stream(model.degrees)).toArray(IntVar[]::new);
    VariableSelector<IntVar> countsFirst =
        variables -> model.solver().getRestartCount() % 2 == 0 ? search.next(variables) : null;
    IntVar[] all = model.model.retrieveIntVars(true);
    model
        .solver()
        .setSearch(
            Search.intVarSearch(countsFirst, new IntDomainMax(), ordered),
            Search.lastConflict(Search.domOverWDegSearch(all)));
    model
        .solver()
        .addRestarter(
            new Restarter(
                new GeometricalCutoff(FIRST_ROUND_FAILURES, Math.sqrt(2)),
                new FailCounter(model.model, FIRST_ROUND_FAILURES),
                Integer.MAX_VALUE,
                false));
  }

  private @Nullable IntVar next(IntVar[] ordered) {
    for (IntVar variable : ordered) {
      if (!variable.isInstantiated()) {
        return variable;
      }
    }
    if (backtracks != model.solver().getBackTrackCount()) {
      backtracks = model.solver().getBackTrackCount();
      queue.clear();
    }
    while (!queue.isEmpty() && queue.element().isInstantiated()) {
      queue.remove();
    }
    for (int v = 0; v < model.graph.order() && queue.isEmpty(); v++) {
      enqueueEdges(v);
    }
    return queue.peek();
  }

  /** Queues the open edges of v, from the neighbour that lacks the most edges down. */
  private void enqueueEdges(int v) {
    record Open(IntVar edge, int lacking) {}
    IntStream.range(0, model.graph.degree(v))
        .filter(i -> !model.edges[model.graph.edgeAt(v, i)].isInstantiated())
        .mapToObj(
            i ->
                new Open(
                    model.edges[model.graph.edgeAt(v, i)], lacking(model.graph.neighbour(v, i))))
        .sorted(Comparator.comparingInt(open -> -open.lacking()))
        .forEach(open -> queue.add(open.edge()));
  }

  private int lacking(int v) {
    int lacking = model.degrees[v].getValue();
    for (int i = 0; i < model.graph.degree(v); i++) {
      lacking -= model.edges[model.graph.edgeAt(v, i)].getLB();
    }
    return lacking;
  }
}
