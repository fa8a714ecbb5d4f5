package org.degopt.verify;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.graph.Host;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;

/**
 * Hall's obstacle: some vertices need more edges than their neighbours can give. A neighbour gives
 * no more than its edges to them, and no more than its greatest degree.
 */
final class Shortage {
  private static final int TRIMMING_PASSES = 3;

  private final Instance instance;
  private final Graph graph;
  private final boolean[] needy;

  /** How many needy neighbours each vertex has. */
  private final int[] asked;

  /** What the needy vertices need, less what they can get. */
  private long deficit;

  private Shortage(Instance instance) {
    this.instance = instance;
    graph = instance.host().graph();
    needy = new boolean[graph.order()];
    asked = new int[graph.order()];
  }

  /**
   * Returns the shortage of these vertices, if they have one, less those that it can do without.
   */
  static Optional<Obstacle> within(Instance instance, IntPredicate candidates) {
    Shortage shortage = new Shortage(instance);
    IntStream.range(0, instance.host().order()).filter(candidates).forEach(shortage::flip);
    if (shortage.deficit <= 0) {
      return Optional.empty();
    }
    for (int pass = 0; pass < TRIMMING_PASSES; pass++) {
      shortage.trim();
    }
    return Optional.of(shortage.obstacle());
  }

  /** Returns the shortage of a whole side of K_m,n, with no edges listed. */
  static Optional<Obstacle> betweenSides(Instance instance) {
    return instance
        .host()
        .completeBipartiteSide()
        .flatMap(left -> ofSide(instance, left::get).or(() -> ofSide(instance, v -> !left.get(v))));
  }

  private static Optional<Obstacle> ofSide(Instance instance, IntPredicate side) {
    List<Integer> needy = Obstacle.vertices(instance, side);
    List<Integer> limiting = Obstacle.vertices(instance, side.negate());
    return needed(instance, needy) > allowed(instance, limiting)
        ? Optional.of(new Obstacle(sentence(instance, needy, limiting, 0, true), needy, limiting))
        : Optional.empty();
  }

  private void trim() {
    for (int v = needy.length - 1; v >= 0; v--) {
      if (needy[v]) {
        flip(v);
        if (deficit <= 0) {
          flip(v);
        }
      }
    }
  }

  private void flip(int v) {
    deficit -= share(v);
    needy[v] = !needy[v];
    deficit += share(v);
    for (int i = 0; i < graph.degree(v); i++) {
      int u = graph.neighbour(v, i);
      deficit -= share(u);
      asked[u] += needy[v] ? 1 : -1;
      deficit += share(u);
    }
  }

  private int share(int v) {
    DegreeFunction f = instance.function(v);
    return needy[v] ? f.lowest() - asked[v] : -Math.min(f.highest(), asked[v]);
  }

  private Obstacle obstacle() {
    IntPredicate limits =
        v -> !needy[v] && asked[v] > 0 && asked[v] >= instance.function(v).highest();
    List<Integer> members = Obstacle.vertices(instance, v -> needy[v]);
    List<Integer> limiting = Obstacle.vertices(instance, limits);
    long others =
        IntStream.range(0, needy.length).filter(limits.negate()).mapToLong(v -> asked[v]).sum();
    boolean apart = members.stream().allMatch(v -> asked[v] == 0);
    return new Obstacle(sentence(instance, members, limiting, others, apart), members, limiting);
  }

  /**
   * Returns what the needy vertices need and what they can get.
   *
   * @param others how many of their edge ends do not lead to a limiting vertex
   * @param apart whether no edge joins two of them, so that their degrees count edges
   */
  static String sentence(
      Instance instance, List<Integer> needy, List<Integer> limiting, long others, boolean apart) {
    Host host = instance.host();
    long needed = needed(instance, needy);
    String demand =
        Obstacle.clause(host, needy, "need")
            + " "
            + (apart ? Obstacle.count(needed, "edge") : "degrees that sum to " + needed);
    if (limiting.isEmpty()) {
      return demand + "; the host has " + others + " to give";
    }
    return demand
        + "; "
        + Obstacle.clause(host, limiting, "allow")
        + " "
        + allowed(instance, limiting)
        + (others == 0 ? "" : ", and other edges give at most " + others);
  }

  static long needed(Instance instance, List<Integer> vertices) {
    return vertices.stream().mapToLong(v -> instance.function(v).lowest()).sum();
  }

  static long allowed(Instance instance, List<Integer> vertices) {
    return vertices.stream().mapToLong(v -> instance.function(v).highest()).sum();
  }
}
