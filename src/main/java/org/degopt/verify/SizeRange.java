package org.degopt.verify;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.degopt.graph.Host;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.proof.Proof;
import org.degopt.proof.ProvenBound;

/**
 * The obstacle that the permitted degrees leave a range of sizes, none of which is permitted.
 * Prices that refute some sizes also bound the instance in which each edge is worth 1, or -1, and
 * the checker gives that bound.
 */
final class SizeRange {
  private SizeRange() {}

  static Optional<Obstacle> find(Instance instance, List<Proof.Prices> rays) {
    IntegerSet permitted = instance.edgeCounts();
    long size = instance.host().size();
    if (permitted.floor(size).isEmpty()) {
      return Optional.of(beyondHost(size, "edge"));
    }
    List<Integer> all = Obstacle.vertices(instance, v -> true);
    long fewest = (Shortage.needed(instance, all) + 1) / 2;
    long most = Shortage.allowed(instance, all) / 2;
    for (Proof.Prices ray : rays) {
      long bound = ray.perEdge() == 0 ? ProvenBound.INFEASIBLE : signedSize(instance, ray);
      if (bound != ProvenBound.INFEASIBLE) {
        most = ray.perEdge() > 0 ? Math.min(most, bound) : most;
        fewest = ray.perEdge() < 0 ? Math.max(fewest, -bound) : fewest;
      }
    }
    if (fewest > most || permitted.floor(most).orElse(-1) >= fewest) {
      return Optional.empty();
    }
    OptionalLong below = permitted.floor(fewest);
    OptionalLong above = permitted.ceiling(most);
    String sentence;
    if (below.isEmpty()) {
      sentence =
          "allow at most %s, and at least %s must be chosen"
              .formatted(Obstacle.count(most, "edge"), above.orElseThrow());
    } else if (above.isEmpty()) {
      sentence =
          "need at least %s, and at most %s may be chosen"
              .formatted(Obstacle.count(fewest, "edge"), below.orElseThrow());
    } else {
      sentence =
          "need %s%s, and the nearest permitted numbers are %s and %s"
              .formatted(
                  fewest == most ? "" : fewest + " to ",
                  Obstacle.count(most, "edge"),
                  below.orElseThrow(),
                  above.orElseThrow());
    }
    return Optional.of(new Obstacle("the permitted degrees " + sentence));
  }

  static Obstacle beyondHost(long size, String edge) {
    return new Obstacle(
        "the host has %s, and no number up to %s is permitted"
            .formatted(Obstacle.count(size, edge), size));
  }

  /** Returns a bound on the size times the sign of the price per edge. */
  private static long signedSize(Instance instance, Proof.Prices ray) {
    Host host = instance.host();
    Instance counting =
        Instance.of(
                host,
                v ->
                    DegreeFunction.tabulate(
                        host.degree(v),
                        k -> instance.function(v).allows(k) ? 0 : DegreeFunction.FORBIDDEN))
            .withWeights(e -> Long.signum(ray.perEdge()));
    try {
      return Checker.bound(
          counting,
          new Proof.Prices(
              Math.abs(ray.perEdge()),
              ray.byVertex(),
              0,
              ray.reference(),
              ray.cuts(),
              Proof.CEILING));
    } catch (ProofException unfit) {
      // The checker need not have looked at a case that holds no permitted size.
      return counting.ceiling();
    }
  }
}
