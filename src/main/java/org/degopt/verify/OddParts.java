package org.degopt.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.graph.Graph;
import org.degopt.graph.Host;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;

/**
 * Tutte's obstacle. Take away some limiting and some needy vertices. A part of what is left is odd
 * if each member's degree has a fixed parity, and these degrees and its edges to needy vertices sum
 * to an odd number. It must then take an edge to a limiting vertex, or refuse one to a needy
 * vertex.
 */
final class OddParts {
  private static final String ODD_SUM = "sum to an odd number";

  private OddParts() {}

  /** Returns the obstacle that all degrees together are odd, with no edges listed. */
  static Optional<Obstacle> whole(Instance instance) {
    List<Integer> all = Obstacle.vertices(instance, v -> true);
    return haveFixedParities(instance, all) && Shortage.needed(instance, all) % 2 == 1
        ? Optional.of(new Obstacle("the degrees " + ODD_SUM, all, List.of()))
        : Optional.empty();
  }

  /** Returns the obstacle that is left without two disjoint sets of vertices, if there is one. */
  static Optional<Obstacle> without(
      Instance instance, IntPredicate isNeedy, IntPredicate isLimiting) {
    Host host = instance.host();
    Graph graph = host.graph();
    List<Integer> needy = Obstacle.vertices(instance, isNeedy);
    List<Integer> limiting = Obstacle.vertices(instance, isLimiting);
    List<List<Integer>> odd =
        parts(graph, isNeedy.or(isLimiting)).stream()
            .filter(part -> haveFixedParities(instance, part))
            .filter(part -> (Shortage.needed(instance, part) + ends(graph, part, isNeedy)) % 2 == 1)
            .toList();
    long others = ends(graph, needy, isLimiting.negate());
    long allowed = Shortage.allowed(instance, limiting);
    if (odd.isEmpty() || Shortage.needed(instance, needy) + odd.size() <= allowed + others) {
      return Optional.empty();
    }
    if (needy.isEmpty() && limiting.isEmpty()) {
      List<Integer> part =
          odd.stream().min(Comparator.comparingInt(List::size)).orElseThrow().stream()
              .sorted()
              .toList();
      return Optional.of(
          new Obstacle(
              "the degrees of "
                  + Obstacle.names(host, part)
                  + " "
                  + ODD_SUM
                  + ", and no edge leaves them",
              part,
              List.of()));
    }
    String parts =
        (odd.size() == 1 ? "there is " : "there are ") + Obstacle.count(odd.size(), "odd part");
    String sentence =
        needy.isEmpty()
            ? "without %s %s; each needs an edge, and %s %s"
                .formatted(
                    Obstacle.names(host, limiting),
                    parts,
                    limiting.size() == 1
                        ? Obstacle.clause(host, limiting, "allow")
                        : "those vertices allow",
                    allowed)
            : Shortage.sentence(instance, needy, limiting, others, ends(graph, needy, isNeedy) == 0)
                + "; but without these vertices "
                + parts
                + ", and each costs one of those";
    return Optional.of(
        new Obstacle(
            sentence,
            Stream.concat(needy.stream(), odd.stream().flatMap(List::stream)).sorted().toList(),
            limiting));
  }

  private static List<List<Integer>> parts(Graph graph, IntPredicate removed) {
    List<List<Integer>> parts = new ArrayList<>();
    BitSet unseen = new BitSet();
    IntStream.range(0, graph.order()).filter(removed.negate()).forEach(unseen::set);
    for (int root = unseen.nextSetBit(0); root >= 0; root = unseen.nextSetBit(root + 1)) {
      List<Integer> part = new ArrayList<>(List.of(root));
      unseen.clear(root);
      for (int at = 0; at < part.size(); at++) {
        neighbours(graph, part.get(at))
            .filter(unseen::get)
            .forEach(
                u -> {
                  unseen.clear(u);
                  part.add(u);
                });
      }
      parts.add(part);
    }
    return parts;
  }

  /** Returns how many edge ends at these vertices lead into a set. */
  private static long ends(Graph graph, List<Integer> vertices, IntPredicate into) {
    return vertices.stream().mapToLong(v -> neighbours(graph, v).filter(into).count()).sum();
  }

  private static IntStream neighbours(Graph graph, int v) {
    return IntStream.range(0, graph.degree(v)).map(i -> graph.neighbour(v, i));
  }

  /** The vertices of a large complete host share one long table, which is read once. */
  private static boolean haveFixedParities(Instance instance, List<Integer> vertices) {
    Set<DegreeFunction> read = Collections.newSetFromMap(new IdentityHashMap<>());
    return vertices.stream()
        .map(instance::function)
        .filter(read::add)
        .allMatch(f -> Arrays.stream(f.allowed()).allMatch(k -> (k - f.lowest()) % 2 == 0));
  }
}
