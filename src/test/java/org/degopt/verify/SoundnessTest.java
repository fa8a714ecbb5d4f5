package org.degopt.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalLong;
import java.util.Random;
import org.degopt.Fixtures;
import org.degopt.fuzz.PolynomialInstances;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.proof.Proof;
import org.degopt.proof.ProvenBound;
import org.degopt.solver.auto.Auto;
import org.junit.jupiter.api.Test;

/** No proof, however it was made, shows a bound below the optimum of brute force. */
class SoundnessTest {
  private static final int SEEDS = Integer.getInteger("degopt.seeds", 1);

  @Test
  void randomProofsThatClimbTowardLowBoundsStopAtTheOptimum() {
    int instances = 150 * SEEDS;
    int reached = 0;
    for (int seed = 0; seed < instances; seed++) {
      Random random = new Random(seed);
      Instance instance = SmallInstances.any(random);
      long optimum = SmallInstances.optimum(instance);
      long least = Long.MAX_VALUE;
      for (int start = 0; start < 6; start++) {
        Proof proof = new RandomProofs(instance, random).any(3);
        least = Math.min(least, climb(instance, optimum, proof, random));
      }
      reached += least == optimum ? 1 : 0;
    }
    assertTrue(reached > instances * 0.6, "the search is too weak to tell: " + reached);
  }

  @Test
  void mutatedProofsOfAutoStopAtTheOptimum() {
    PolynomialInstances.Kind[] kinds = PolynomialInstances.Kind.values();
    int tight = 0;
    for (int seed = 0; seed < 100 * SEEDS; seed++) {
      Random random = new Random(seed);
      Instance instance = PolynomialInstances.generate(kinds[seed % kinds.length], seed, 10);
      Search search = Search.starting(Fixtures.SETTINGS.withCertify(true));
      ProvenBound proven = new Auto().solve(instance, search).proven();
      if (proven != null) {
        long optimum = SmallInstances.optimum(instance);
        tight += climb(instance, optimum, proven.proof(), random) == optimum ? 1 : 0;
      }
    }
    assertTrue(tight > 60 * SEEDS, "few proofs are tight: " + tight);
  }

  @Test
  void aTableGivesTheOptimumInAnyOrderAndUnderAnyLimit() {
    for (int seed = 0; seed < 300 * SEEDS; seed++) {
      Random random = new Random(seed);
      Instance instance = SmallInstances.any(random);
      if (instance.rankings().isEmpty() && !instance.limitsEdgeCount()) {
        long optimum = SmallInstances.optimum(instance);
        int[] order = random.ints(random.nextInt(7), 0, instance.host().order()).toArray();
        assertEquals(optimum, Checker.bound(instance, new Proof.Table(0, order)), "seed " + seed);
        if (optimum != ProvenBound.INFEASIBLE) {
          long limit = 1L + random.nextInt(12);
          assertEquals(
              Math.max(optimum, instance.ceiling() - limit),
              Checker.bound(instance, new Proof.Table(limit, order)),
              "seed " + seed);
        }
      }
    }
  }

  /**
   * Mutates a proof, keeping what does not raise its bound, and then moves it to other instances.
   * Returns the least bound.
   */
  private static long climb(Instance instance, long optimum, Proof start, Random random) {
    RandomProofs proofs = new RandomProofs(instance, random);
    Proof best = start;
    long least = soundBound(instance, optimum, start).orElse(Long.MAX_VALUE);
    for (int i = 0; i < 60; i++) {
      Proof proof = proofs.mutated(best);
      long bound = soundBound(instance, optimum, proof).orElse(Long.MAX_VALUE);
      if (bound <= least) {
        best = proof;
        least = bound;
      }
    }
    Instance other =
        random.nextBoolean()
            ? SmallInstances.on(instance.host(), random)
            : SmallInstances.any(random);
    soundBound(other, SmallInstances.optimum(other), best);
    return least;
  }

  private static OptionalLong soundBound(Instance instance, long optimum, Proof proof) {
    try {
      long bound = Checker.bound(instance, proof);
      assertTrue(
          optimum <= bound && bound <= instance.ceiling(),
          () -> "%s shows %s, and the optimum is %s".formatted(proof, bound, optimum));
      return OptionalLong.of(bound);
    } catch (ProofException refused) {
      return OptionalLong.empty();
    }
  }
}
