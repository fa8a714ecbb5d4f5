package org.degopt.solver.auto.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.degopt.graph.Graph;
import org.degopt.problem.Search;
import org.degopt.solver.IntList;

/**
 * Finds the {@link Inequality.Parity} rows that a point violates.
 *
 * <p>The parity of a vertex is like one more edge, to a node outside. Give each such place the
 * distance of its value from 0 or 1 as a capacity. A violated row is then a cut lighter than 1, and
 * if there is one, there is one in the Gomory–Hu tree (Letchford, Reinelt and Theis, 2008).
 */
final class ParityCuts {
  private static final double LEAST_VIOLATION = 0.01;
  private static final int MOST_USES = 3;

  private final Graph graph;

  /** The value of each place: the edges, and then how much of each vertex has an odd degree. */
  private final double[] value;

  private final boolean[] inside;

  private ParityCuts(Terms terms, Point point) {
    graph = terms.graph();
    value = Arrays.copyOf(point.edges(), graph.size() + graph.order());
    inside = new boolean[graph.order()];
    for (int v = 0; v < graph.order(); v++) {
      for (int i = 0; i < terms.degrees(v).length; i++) {
        value[graph.size() + v] += terms.degrees(v)[i] % 2 * point.shares()[v][i];
      }
    }
  }

  static List<Inequality> violated(Terms terms, Point point, Search search) {
    return new ParityCuts(terms, point).separate(search);
  }

  /** Returns the cuts of the fractional components, as {@link CutGrowth} grows them. */
  static List<Inequality> grown(Terms terms, Point point, double[] costs) {
    ParityCuts cuts = new ParityCuts(terms, point);
    return CutGrowth.of(cuts.graph, cuts.components(new int[cuts.graph.order()]), costs).stream()
        .flatMap(members -> cuts.nearestPattern(members).stream())
        .toList();
  }

  /** Small sets come first, and a vertex is in only a few, to keep the program sparse. */
  private List<Inequality> separate(Search search) {
    List<int[]> sides = new ArrayList<>();
    int[] node = new int[graph.order()];
    for (int[] component : components(node)) {
      sides.add(component);
      for (int[] side : network(component, node).lightCuts(search)) {
        if (side.length > 1 && side.length < component.length) {
          sides.add(Arrays.stream(side).map(i -> component[i - 1]).toArray());
        }
      }
    }
    sides.sort(Comparator.comparingInt(side -> side.length));
    List<Inequality> found = new ArrayList<>();
    int[] uses = new int[graph.order()];
    for (int[] side : sides) {
      if (Arrays.stream(side).allMatch(v -> uses[v] < MOST_USES)) {
        nearestPattern(side)
            .ifPresent(
                cut -> {
                  found.add(cut);
                  Arrays.stream(side).forEach(v -> uses[v]++);
                });
      }
    }
    return found;
  }

  private List<int[]> components(int[] node) {
    List<int[]> components = new ArrayList<>();
    for (int v = 0; v < graph.order(); v++) {
      if (node[v] == 0) {
        components.add(component(v, node));
      }
    }
    components.removeIf(component -> component.length == 1);
    return components;
  }

  /** Returns the vertices that fractional edges join to one, and numbers them from 1. */
  private int[] component(int start, int[] node) {
    IntList members = new IntList();
    members.add(start);
    node[start] = 1;
    for (int next = 0; next < members.size(); next++) {
      int v = members.get(next);
      for (int i = 0; i < graph.degree(v); i++) {
        int u = graph.neighbour(v, i);
        if (node[u] == 0 && Point.isFractional(value[graph.edgeAt(v, i)])) {
          members.add(u);
          node[u] = members.size();
        }
      }
    }
    return members.toArray();
  }

  private CutTree network(int[] component, int[] node) {
    int places = Arrays.stream(component).map(v -> graph.degree(v) + 1).sum();
    CutTree network = new CutTree(component.length + 1, places);
    for (int v : component) {
      if (Point.isFractional(value[graph.size() + v])) {
        network.connect(node[v], 0, distance(graph.size() + v));
      }
      for (int i = 0; i < graph.degree(v); i++) {
        int e = graph.edgeAt(v, i);
        if (graph.tail(e) == v && Point.isFractional(value[e])) {
          network.connect(node[v], node[graph.head(e)], distance(e));
        }
      }
    }
    return network;
  }

  /** Rounds the places of a set, and flips the most doubtful one if their total is even. */
  private Optional<Inequality> nearestPattern(int[] members) {
    int[] places = places(members);
    double distance = 0;
    boolean odd = false;
    int doubtful = places[0];
    for (int place : places) {
      distance += distance(place);
      odd ^= value[place] > 0.5;
      doubtful = distance(place) > distance(doubtful) ? place : doubtful;
    }
    if (distance + (odd ? 0 : 1 - 2 * distance(doubtful)) > 1 - LEAST_VIOLATION) {
      return Optional.empty();
    }
    IntList oddMembers = new IntList();
    IntList taken = new IntList();
    IntList left = new IntList();
    for (int place : places) {
      boolean set = (value[place] > 0.5) != (!odd && place == doubtful);
      if (place < graph.size()) {
        (set ? taken : left).add(place);
      } else if (set) {
        oddMembers.add(place - graph.size());
      }
    }
    Arrays.sort(members);
    return Optional.of(
        new Inequality.Parity(members, oddMembers.sorted(), taken.sorted(), left.toArray()));
  }

  private int[] places(int[] members) {
    IntList places = new IntList();
    Arrays.stream(members).forEach(v -> inside[v] = true);
    for (int v : members) {
      places.add(graph.size() + v);
      for (int i = 0; i < graph.degree(v); i++) {
        if (!inside[graph.neighbour(v, i)]) {
          places.add(graph.edgeAt(v, i));
        }
      }
    }
    Arrays.stream(members).forEach(v -> inside[v] = false);
    return places.toArray();
  }

  private double distance(int place) {
    return Math.min(value[place], 1 - value[place]);
  }
}
