package org.degopt.polytope;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.graph.Subgraph;
import org.jspecify.annotations.Nullable;

/**
 * Enumerates the points of any host by deciding one edge after another, and keeping one subgraph
 * for each distinct state. A state is the point of the vertices whose edges are all decided, then
 * the degrees of the others. Vertices are finished in an order that keeps few of them open. A state
 * is dropped as soon as its {@link Outlook} rules it out.
 */
final class FrontierEnumeration {
  /** A subgraph as a list of edges that shares its tail with others. */
  private record Chosen(int edge, @Nullable Chosen earlier) {}

  private static final Chosen NONE = new Chosen(-1, null);

  private final Space space;
  private final Graph graph;
  private final Budget budget;
  private final Outlook outlook;
  private final BitSet finished = new BitSet();
  private final BitSet touched = new BitSet();
  private Map<Point, Chosen> states = new LinkedHashMap<>();

  private FrontierEnumeration(Space space, Budget budget) {
    this.space = space;
    this.budget = budget;
    graph = space.host().graph();
    outlook = new Outlook(space);
  }

  static Points enumerate(Space space, Budget budget) {
    return new FrontierEnumeration(space, budget).run();
  }

  private Points run() {
    Point start = Point.of(new int[space.length() + graph.order()]);
    if (outlook.admits(start, finished)) {
      states.put(start, NONE);
    }
    for (int done = 0; done < graph.order() && !states.isEmpty(); done++) {
      int v = next();
      String stage = done + " of " + graph.order() + " vertices swept, %s states";
      for (int i = 0; i < graph.degree(v); i++) {
        if (!finished.get(graph.neighbour(v, i))) {
          decide(graph.edgeAt(v, i), stage);
        }
        touched.set(graph.neighbour(v, i));
      }
      finished.set(v);
      rewrite(
          x -> {
            space.count(x, v, x[space.length() + v]);
            x[space.length() + v] = 0;
            return x;
          });
    }
    rewrite(x -> Arrays.copyOf(x, space.length()));
    return new Points(space, List.copyOf(states.keySet()), point -> subgraph(states.get(point)));
  }

  /** Returns the vertex whose finishing leaves the fewest open. */
  private int next() {
    ToLongFunction<Integer> opens =
        v ->
            IntStream.range(0, graph.degree(v))
                    .map(i -> graph.neighbour(v, i))
                    .filter(w -> !touched.get(w) && !finished.get(w))
                    .count()
                - (touched.get(v) ? 1 : 0);
    return IntStream.range(0, graph.order())
        .filter(v -> !finished.get(v))
        .boxed()
        .min(Comparator.comparingLong(opens))
        .orElseThrow();
  }

  private void decide(int edge, String stage) {
    outlook.decide(edge);
    Map<Point, Chosen> next = new LinkedHashMap<>(states);
    next.keySet()
        .removeIf(
            state -> {
              budget.check();
              return !outlook.admits(state, finished);
            });
    states.forEach(
        (state, chosen) -> {
          int[] x = state.toArray();
          x[space.length() + graph.tail(edge)]++;
          x[space.length() + graph.head(edge)]++;
          Point with = Point.of(x);
          if (outlook.admits(with, finished)) {
            next.putIfAbsent(with, new Chosen(edge, chosen));
          }
          Budget.holdPoints(next.size(), x.length);
          budget.reach(stage, next.size());
        });
    states = next;
  }

  private void rewrite(UnaryOperator<int[]> change) {
    Map<Point, Chosen> next = new LinkedHashMap<>();
    states.forEach(
        (state, chosen) -> next.putIfAbsent(Point.of(change.apply(state.toArray())), chosen));
    states = next;
  }

  private Subgraph subgraph(@Nullable Chosen last) {
    Subgraph.Builder edges = Subgraph.builder();
    for (Chosen chosen = last; chosen != null && chosen.edge >= 0; chosen = chosen.earlier) {
      edges.add(graph.tail(chosen.edge), graph.head(chosen.edge));
    }
    return edges.build();
  }
}
