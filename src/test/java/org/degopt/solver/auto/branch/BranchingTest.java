package org.degopt.solver.auto.branch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import org.degopt.Fixtures;
import org.degopt.fuzz.RandomInstances;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;
import org.degopt.problem.Claim;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.proof.Proof;
import org.degopt.proof.ProvenBound;
import org.degopt.solver.BruteForce;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Technique;
import org.degopt.verify.Checker;
import org.junit.jupiter.api.Test;

/** The search alone, from no solution, against brute force and the checker. */
class BranchingTest {
  private static final Search SEARCH =
      Search.starting(Fixtures.SETTINGS.withTimeLimit(Duration.ZERO));

  @Test
  void provesWhatBruteForceFinds() {
    for (int seed = 0; seed < 300; seed++) {
      holdToBruteForce(RandomInstances.generate(seed, 14), true);
    }
  }

  @Test
  void needsNoLinearProgram() {
    for (int seed = 0; seed < 300; seed++) {
      holdToBruteForce(RandomInstances.generate(seed, 9), false);
    }
  }

  @Test
  void everyBoundOnTheWayHasItsProof() {
    int trees = 0;
    for (int seed = 0; seed < 6; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Instance instance =
          on(sparse(40, 90, seed), k -> k == 0 || k == 3 ? 0 : DegreeFunction.FORBIDDEN)
              .withWeights(e -> random.nextInt(-50, 100));
      Incumbent best = new Incumbent(instance, true);
      best.onImprovement(() -> assertThat(checked(best)).isLessThanOrEqualTo(best.bound()));
      finish(Branching.of(new Guide(best, true)));
      assertThat(checked(best)).isEqualTo(best.score());
      trees += best.evidence().proof().get() instanceof Proof.Cases ? 1 : 0;
    }
    assertThat(trees).isPositive();
  }

  @Test
  void cutsAloneSolveAMatching() {
    for (int seed = 0; seed < 10; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Instance instance =
          on(sparse(41, 120, seed), k -> k <= 1 ? 0 : DegreeFunction.FORBIDDEN)
              .withWeights(e -> random.nextInt(1000, 1100));
      Incumbent best = new Incumbent(instance, true);
      finish(Branching.of(new Guide(best, true)));
      assertThat(checked(best)).isEqualTo(best.score());
      assertThat(best.evidence().proof().get()).isInstanceOf(Proof.Prices.class);
    }
  }

  @Test
  void goesOnAfterASearchThatIsOver() {
    Incumbent best = new Incumbent(on(sparse(30, 70, 1), k -> 7L * k * k % 23), true);
    Technique branching = Branching.of(new Guide(best, true));
    assertThat(branching.advance(1 << 20, SEARCH.until(() -> true))).isTrue();
    assertThat(best.solution()).isNull();
    finish(branching);
    assertThat(checked(best)).isEqualTo(best.score());
  }

  private static void holdToBruteForce(Instance instance, boolean guided) {
    Claim truth = new BruteForce().solve(instance, SEARCH);
    long optimum = truth.subgraph() == null ? ProvenBound.INFEASIBLE : truth.bound();
    Incumbent best = new Incumbent(instance, true);
    finish(Branching.of(new Guide(best, guided)));
    assertThat(checked(best)).isBetween(optimum, best.evidence().bound());
    boolean innerRanks =
        instance.rankings().stream().anyMatch(ranking -> ranking.vertices().size() > 3);
    if (!innerRanks || truth.subgraph() == null) {
      assertThat(best.score()).isEqualTo(optimum);
      assertThat(best.evidence().bound()).isEqualTo(optimum);
    }
  }

  private static void finish(Technique technique) {
    long effort = 0;
    while (technique.advance(effort, SEARCH)) {
      effort++;
    }
  }

  private static long checked(Incumbent best) {
    return Checker.bound(best.instance(), best.evidence().proof().get());
  }

  private static Instance on(Host host, IntToLongFunction f) {
    return Instance.of(host, v -> DegreeFunction.tabulate(host.degree(v), f));
  }

  private static Host sparse(int order, int entries, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    GraphBuilder builder = new GraphBuilder();
    for (int i = 0; i < entries; i++) {
      builder.add(random.nextInt(order), random.nextInt(order));
    }
    return Host.of(builder.build(order));
  }
}
