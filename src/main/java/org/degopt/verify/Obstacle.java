package org.degopt.verify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.degopt.graph.Host;
import org.degopt.problem.Certificate;
import org.degopt.problem.Instance;
import org.degopt.problem.Result;
import org.degopt.proof.Proof;
import org.degopt.residual.Residual;
import org.jspecify.annotations.Nullable;

/**
 * Why an instance has no solution, in words. A certificate only suggests where to look: each
 * sentence is counted out on the instance, and is used only if the count rules out every subgraph.
 *
 * @param needy the vertices that need more edges than they can have
 * @param limiting the vertices that cannot take enough of those edges
 */
public record Obstacle(String sentence, List<Integer> needy, List<Integer> limiting) {
  /** A complete host may store no edges, and more than these are not listed to explain it. */
  private static final long MAX_LISTED = 1_000_000;

  private static final int MAX_NAMES = 8;
  private static final int MAX_TRIES = 4;

  public Obstacle {
    needy = List.copyOf(needy);
    limiting = List.copyOf(limiting);
  }

  Obstacle(String sentence) {
    this(sentence, List.of(), List.of());
  }

  /** Explains a result whose status is infeasible. */
  public static Obstacle of(Instance instance, Result result) {
    Optional<Obstacle> found = find(instance, result.isCertified() ? result.proof() : null);
    if (found.isEmpty() && result.certificate() instanceof Certificate.Conflict conflict) {
      return new Obstacle(
          "no subgraph"
              + (instance.hasFixedEdges() ? " that respects the fixed edges" : "")
              + " gives permitted degrees to "
              + names(instance.host(), conflict.vertices()),
          conflict.vertices(),
          List.of());
    }
    return found.orElseGet(() -> general(instance));
  }

  /** Explains a proof of infeasibility that the checker has accepted. */
  public static Obstacle of(Instance instance, Proof proof) {
    return find(instance, proof).orElseGet(() -> general(instance));
  }

  private static Optional<Obstacle> find(Instance instance, @Nullable Proof proof) {
    Host host = instance.host();
    Optional<Obstacle> stuck = stuckVertex(instance);
    // The counts below are of a graph's edges, and would say nothing of hyperedges.
    if (stuck.isPresent() || host.hypergraph().isPresent()) {
      return stuck;
    }
    if (instance.hasFixedEdges()) {
      // Rankings rule nothing out, and without them there are no stubs to speak of.
      return find(Residual.of(instance.withRankings(List.of())).plain(), proof)
          .map(
              rest ->
                  new Obstacle(
                      apartFromFixedEdges(instance) + rest.sentence, rest.needy, rest.limiting));
    }
    if (host.size() > MAX_LISTED
        && (host.isComplete() || host.completeBipartiteSide().isPresent())) {
      return Shortage.betweenSides(instance)
          .or(() -> OddParts.whole(instance))
          .or(() -> SizeRange.find(instance, List.of()));
    }
    List<Proof.Prices> rays = proof == null ? List.of() : rays(proof);
    for (Proof.Prices ray : rays) {
      Optional<Obstacle> found =
          ray.perEdge() == 0 && ray.byVertex().length >= host.order()
              ? atPrices(instance, ray.byVertex())
              : Optional.empty();
      if (found.isPresent()) {
        return found;
      }
    }
    return Shortage.betweenSides(instance)
        .or(() -> OddParts.whole(instance))
        .or(() -> OddParts.without(instance, v -> false, v -> false))
        .or(() -> SizeRange.find(instance, rays))
        .or(() -> Remainders.find(instance));
  }

  /** Returns the first few prices that a proof applies to the whole instance. */
  private static List<Proof.Prices> rays(Proof proof) {
    List<Proof.Prices> rays = new ArrayList<>();
    Deque<Proof> open = new ArrayDeque<>(List.of(proof));
    while (!open.isEmpty() && rays.size() < MAX_TRIES) {
      Proof next = open.remove();
      if (next instanceof Proof.Impossible impossible) {
        open.add(impossible.then());
      } else if (next instanceof Proof.Cases cases && cases.quantity() == Proof.Quantity.SIZE) {
        open.addAll(List.of(cases.atMost(), cases.above()));
      } else if (next instanceof Proof.Prices prices) {
        rays.add(prices);
        open.add(prices.then());
      }
    }
    return rays;
  }

  /** Prices are a sum of layers of 1 and -1, and without cuts one layer is a proof by itself. */
  private static Optional<Obstacle> atPrices(Instance instance, long[] prices) {
    return Arrays.stream(prices)
        .map(Math::abs)
        .filter(level -> level > 0)
        .distinct()
        .limit(MAX_TRIES)
        .sorted()
        .mapToObj(level -> atLayer(instance, v -> prices[v] >= level, v -> prices[v] <= -level))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<Obstacle> atLayer(
      Instance instance, IntPredicate needy, IntPredicate limiting) {
    return Shortage.within(instance, needy)
        .or(() -> OddParts.without(instance, v -> false, limiting))
        .or(() -> OddParts.without(instance, needy, limiting));
  }

  private static Optional<Obstacle> stuckVertex(Instance instance) {
    Host host = instance.host();
    String edge = host.hypergraph().isPresent() ? "hyperedge" : "edge";
    for (int v = 0; v < host.order(); v++) {
      if (!instance.function(v).isSatisfiable()) {
        String edges = count(host.degree(v), edge);
        return Optional.of(
            v < host.givenOrder()
                ? new Obstacle(
                    "%s has %s in the host, and no degree up to %s is permitted"
                        .formatted(host.name(v), edges, host.degree(v)),
                    List.of(v),
                    List.of())
                : SizeRange.beyondHost(host.givenSize(), edge));
      }
    }
    return IntStream.range(0, instance.hasFixedEdges() ? host.order() : 0)
        .mapToObj(v -> stuckByFixedEdges(instance, v, edge))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<Obstacle> stuckByFixedEdges(Instance instance, int v, String edge) {
    Host host = instance.host();
    int least = PriceBound.edgesAt(host.graph(), v, instance::isRequired);
    int most = host.degree(v) - PriceBound.edgesAt(host.graph(), v, instance::isForbidden);
    if (IntStream.rangeClosed(least, most).anyMatch(instance.function(v)::allows)) {
      return Optional.empty();
    }
    boolean given = v < host.givenOrder();
    String sentence =
        "%s has %s%s, and %s is permitted"
            .formatted(
                given ? host.name(v) : "the host",
                least == 0 ? "" : count(least, "required " + edge) + " among ",
                count(most, most < host.degree(v) ? "unforbidden " + edge : edge),
                (given ? "no degree " : "no number ")
                    + (least == 0 ? "up to " : least == most ? "of " : "from " + least + " to ")
                    + most);
    return Optional.of(new Obstacle(sentence, given ? List.of(v) : List.of(), List.of()));
  }

  /** Returns the words that open a sentence on the edges that are left to decide. */
  private static String apartFromFixedEdges(Instance instance) {
    long size = instance.host().size();
    boolean requires = IntStream.range(0, (int) size).anyMatch(instance::isRequired);
    boolean forbids = IntStream.range(0, (int) size).anyMatch(instance::isForbidden);
    return !requires
        ? "without the forbidden edges, "
        : "not counting the required edges, " + (forbids ? "and without the forbidden ones, " : "");
  }

  private static Obstacle general(Instance instance) {
    Host host = instance.host();
    String edges = host.hypergraph().isPresent() ? "hyperedges" : "edges";
    boolean counted =
        instance.limitsEdgeCount() || host.order() > host.givenOrder() + host.givenSize();
    return new Obstacle(
        "no choice of "
            + (counted ? "a permitted number of " : "")
            + edges
            + (instance.hasFixedEdges()
                ? " has all that are required, none that is forbidden, and"
                : "")
            + " gives every vertex a permitted degree");
  }

  static List<Integer> vertices(Instance instance, IntPredicate member) {
    return IntStream.range(0, instance.host().order()).filter(member).boxed().toList();
  }

  /** Returns a list such as "a, b and c", cut short if it is long. */
  static String names(Host host, List<Integer> vertices) {
    List<String> names =
        new ArrayList<>(vertices.stream().limit(MAX_NAMES).map(host::name).toList());
    if (vertices.size() > MAX_NAMES) {
      names.add(vertices.size() - MAX_NAMES + " more");
    }
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }

  /** Returns "a needs" or "a and b need". */
  static String clause(Host host, List<Integer> vertices, String verb) {
    return names(host, vertices) + " " + verb + (vertices.size() == 1 ? "s" : "");
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
