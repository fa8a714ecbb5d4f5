package org.degopt.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.degopt.Fixtures;
import org.degopt.fuzz.RandomInstances;
import org.degopt.graph.Host;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Search;
import org.degopt.solver.BruteForce;
import org.degopt.solver.auto.exact.Elimination;
import org.degopt.solver.auto.exact.Regions;
import org.degopt.solver.auto.improve.BeliefPropagation;
import org.degopt.solver.auto.improve.PathRepair;
import org.degopt.solver.auto.improve.ShortfallPairing;
import org.degopt.solver.auto.improve.WorkingSubgraph;
import org.degopt.solver.auto.reduce.Presolve;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.concave.Envelopes;
import org.degopt.solver.concave.Matching;
import org.degopt.solver.concave.Reduced;
import org.degopt.solver.concave.Relaxation;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Each of auto's methods alone against brute force, since on tiny hosts the first to run settles
 * all.
 */
class ReductionsTest {
  private static final Search SEARCH =
      Search.starting(Fixtures.SETTINGS.withTimeLimit(Duration.ZERO));

  /** An instance with its least loss, which is INFEASIBLE if it has no solution. */
  record Solved(Instance instance, long loss) {}

  private static List<Solved> cases;

  @BeforeAll
  static void solveByBruteForce() {
    cases =
        IntStream.range(0, 2500)
            .mapToObj(seed -> RandomInstances.generate(seed, 14))
            .map(instance -> instance.withRankings(List.of()).withEdgeCounts(IntegerSet.ALL))
            .filter(
                instance ->
                    instance.range() < 1L << 40
                        && IntStream.range(0, instance.host().order())
                            .allMatch(v -> instance.function(v).isSatisfiable()))
            .map(
                instance -> {
                  Claim best = new BruteForce().solve(instance, SEARCH);
                  return new Solved(
                      instance,
                      best.subgraph() == null
                          ? Scoring.INFEASIBLE
                          : instance.ceiling() - best.bound());
                })
            .toList();
    assertThat(cases).hasSizeGreaterThan(1000);
  }

  @Test
  void theKernelKeepsAnOptimum() {
    for (Solved solved : cases) {
      Presolve presolved = new Presolve(solved.instance);
      List<Claim> parts =
          presolved.parts().stream()
              .map(part -> new BruteForce().solve(part.instance, SEARCH))
              .toList();
      if (presolved.isInfeasible() || parts.stream().anyMatch(part -> part.subgraph() == null)) {
        assertThat(solved.loss).isEqualTo(Scoring.INFEASIBLE);
        continue;
      }
      boolean[] lifted =
          presolved.lift(
              IntStream.range(0, parts.size())
                  .mapToObj(
                      i ->
                          Scoring.of(
                              presolved.parts().get(i).instance.host().graph(),
                              parts.get(i).subgraph()))
                  .toList());
      assertThat(Scoring.loss(solved.instance, lifted)).isEqualTo(solved.loss);
      assertThat(presolved.offset() + parts.stream().mapToLong(Claim::bound).sum())
          .isEqualTo(solved.instance.ceiling() - solved.loss);
    }
  }

  @Test
  void eliminationFindsExactlyTheLossesBelowItsLimit() throws Elimination.TooWide {
    for (Solved solved : cases) {
      assertThat(Elimination.solve(solved.instance, solved.loss, 1 << 24).better()).isNull();
      if (solved.loss != Scoring.INFEASIBLE) {
        for (long limit : new long[] {solved.loss + 1, Scoring.INFEASIBLE}) {
          assertThat(
                  Scoring.loss(
                      solved.instance, Elimination.solve(solved.instance, limit, 1 << 24).better()))
              .isEqualTo(solved.loss);
        }
      }
    }
  }

  @Test
  void regionsNeverBoundPastTheOptimum() {
    int closed = 0;
    for (Solved solved : cases) {
      WorkingSubgraph state =
          new WorkingSubgraph(solved.instance, new boolean[solved.instance.host().graph().size()]);
      if (state.violation() == 0) {
        Regions regions = new Regions(state);
        regions.run(1, 1 << 24, Long.MAX_VALUE, SEARCH);
        assertThat(solved.loss).isBetween(regions.bound(), state.loss());
        assertThat(state.loss()).isEqualTo(Scoring.loss(solved.instance, state.solution()));
        closed += solved.loss > 0 && regions.bound() == solved.loss ? 1 : 0;
      }
    }
    assertThat(closed).isGreaterThan(100);
  }

  @Test
  void envelopesNeverBoundPastTheOptimum() {
    for (Solved solved : cases) {
      Relaxation relaxation = new Relaxation(new Envelopes(solved.instance), SEARCH);
      if (solved.loss != Scoring.INFEASIBLE) {
        long optimum = solved.instance.ceiling() - solved.loss;
        assertThat(relaxation.conflict()).isEmpty();
        Envelopes envelopes = relaxation.envelopes();
        assertThat(
                envelopes.scoreAt(envelopes.loss(Matching.complete(relaxation, SEARCH).chosen())))
            .isGreaterThanOrEqualTo(optimum);
        assertThat(relaxation.bound()).isGreaterThanOrEqualTo(optimum);
        Reduced reduced = relaxation.reduced();
        long loss =
            reduced.instance().ceiling()
                - new BruteForce().solve(reduced.instance(), SEARCH).bound();
        assertThat(reduced.scoreAt(loss)).isEqualTo(optimum);
      }
    }
  }

  @Test
  void messagesAreExactOnAWeightedPath() {
    long[] weights = new Random(1).longs(19, -500, 500).toArray();
    Instance path =
        Instance.on(Fixtures.host("path:20"))
            .f(d -> d == 1 ? -300 : 0)
            .build()
            .withWeights(e -> weights[e]);
    boolean[] believed = BeliefPropagation.run(path, 10, 400, new SplittableRandom(1), SEARCH);
    assertThat(path.ceiling() - Scoring.loss(path, believed))
        .isEqualTo(new BruteForce().solve(path, SEARCH).bound());
  }

  @Test
  void theReservoirPairsItsShortfalls() {
    Instance cubic =
        Instance.on(Host.complete(14)).f(d -> d).allow(IntegerSet.parse("0,3")).build();
    boolean[] found =
        ShortfallPairing.of(cubic, new boolean[91], 3, 1).orElseThrow().run(20_000, SEARCH);
    assertThat(Scoring.degrees(cubic.host().graph(), found)).containsOnly(3);
  }

  @Test
  void repairsPairParitiesAtAnyDistance() {
    Instance odd =
        Instance.on(Fixtures.host("path:900"))
            .allow(IntegerSet.of(0, 2))
            .allowAt("0", IntegerSet.of(1))
            .allowAt("899", IntegerSet.of(1))
            .build();
    WorkingSubgraph state = new WorkingSubgraph(odd, new boolean[odd.host().graph().size()]);
    PathRepair.run(state, Long.MAX_VALUE);
    assertThat(state.solution()).containsOnly(true);
  }
}
