package org.degopt.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.degopt.Fixtures;
import org.degopt.fuzz.PolynomialInstances;
import org.degopt.fuzz.PolynomialInstances.Kind;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;
import org.degopt.problem.Claim;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Search;
import org.degopt.problem.Status;
import org.degopt.proof.Proof;
import org.degopt.proof.ProvenBound;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.verify.Checker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the proofs of auto against the checker. {@code -Ddegopt.seeds=N} tries N times as many. */
class ProofsTest {
  private static final int ROUNDS = Integer.getInteger("degopt.seeds", 1);

  @ParameterizedTest
  @EnumSource
  void polynomialAnswersAreProvenUnasked(Kind kind) {
    int proven = 0;
    for (int seed = 0; seed < 400 * ROUNDS; seed++) {
      Instance instance =
          PolynomialInstances.generate(kind, seed, seed % 10 == 0 ? 600 : 10 + seed % 70);
      if (kind == Kind.DISGUISED || PolynomialTest.isPolynomial(instance)) {
        Claim claim = new Auto().solve(instance, Search.starting(Fixtures.SETTINGS.withThreads(1)));
        // Presolve does not see through every disguise.
        boolean searched = kind == Kind.DISGUISED && claim.methods().contains("local-search");
        if (!searched
            && !claim.methods().contains("dp")
            && !claim.methods().contains("closed-form")) {
          assertThat(checked(instance, claim, seed))
              .as("seed %d by %s", seed, claim.methods())
              .isEqualTo(optimum(claim));
          proven++;
        }
      }
    }
    assertThat(proven).isGreaterThan(100);
  }

  /**
   * Only large hosts with many ties open and close their blossoms often enough to show some faults.
   */
  @Test
  void deepBlossomsAreProven() {
    for (int seed = 0; seed < 12 * ROUNDS; seed++) {
      Random random = new Random(seed);
      int side = 120;
      GraphBuilder edges = new GraphBuilder();
      for (int v = 0; v < side * side; v++) {
        for (int step : new int[] {1, side, side + 1}) {
          if (v + step < side * side && random.nextInt(100) < (step > side ? 15 : 62)) {
            edges.add(v, v + step);
          }
        }
      }
      Instance instance =
          Instance.on(Host.of(edges.build(side * side)))
              .f(d -> d)
              .allow(IntegerSet.of(0, 2))
              .build();
      if (seed % 2 == 1) {
        instance = instance.withWeights(e -> random.nextInt(3));
      }
      Claim claim = new Auto().solve(instance, Search.starting(Fixtures.SETTINGS));
      assertThat(checked(instance, claim, seed)).as("seed %d", seed).isEqualTo(optimum(claim));
    }
  }

  @Test
  void presolveRegionsAndTablesAreProvenOnRequest() {
    Set<String> methods = new HashSet<>();
    for (int seed = 0; seed < 25 * ROUNDS; seed++) {
      Instance instance = sparseAndRugged(new Random(seed));
      Claim claim =
          new Auto()
              .solve(instance, Search.starting(Fixtures.SETTINGS.withThreads(1).withCertify(true)));
      assertThat(checked(instance, claim, seed)).as("seed %d", seed).isEqualTo(optimum(claim));
      methods.addAll(claim.methods());
    }
    assertThat(methods).contains("presolve", "regions", "elimination");
  }

  @Test
  void completeGraphsAreProvenByTheHandshake() {
    Random random = new Random(1);
    for (int seed = 0; seed < 500; seed++) {
      int n = 1 + seed % 14;
      DegreeFunction f =
          DegreeFunction.tabulate(
              n - 1, k -> random.nextInt(3) == 0 ? DegreeFunction.FORBIDDEN : random.nextInt(9));
      Instance instance = Instance.of(Host.complete(n), v -> f);
      Claim claim = new Auto().solve(instance, Search.starting(Fixtures.SETTINGS));
      assertThat(checked(instance, claim, seed)).as("%s", f).isEqualTo(optimum(claim));
    }
  }

  private static Instance sparseAndRugged(Random random) {
    int n = 100 + random.nextInt(500);
    GraphBuilder edges = new GraphBuilder();
    for (int i = 0; i < 2 * n; i++) {
      int u = random.nextInt(n);
      edges.add(u, (u + 1 + random.nextInt(6)) % n);
    }
    Host host = Host.of(edges.build(n));
    long[] table = random.longs(host.maxDegree() + 1, 0, 20).toArray();
    Instance instance =
        Instance.of(host, v -> DegreeFunction.tabulate(host.degree(v), k -> table[k]));
    return random.nextBoolean() ? instance : instance.withWeights(e -> random.nextInt(7) - 3);
  }

  private static long checked(Instance instance, Claim claim, int seed) {
    assertThat(claim.proven()).as("seed %d", seed).isNotNull();
    long bound = Checker.bound(instance, claim.proven().proof());
    assertThat(bound).as("seed %d", seed).isEqualTo(claim.proven().bound());
    return bound;
  }

  private static long optimum(Claim claim) {
    assertThat(claim.status().isProof()).isTrue();
    return claim.status() == Status.INFEASIBLE ? ProvenBound.INFEASIBLE : claim.bound();
  }

  /** A subgraph that is regular of odd degree has an even number of vertices. */
  @Test
  void boundsAreRoundedByParityWithAProof() {
    Instance instance = Instance.on(Host.complete(7)).f(d -> d).allow(IntegerSet.of(0, 3)).build();
    Incumbent best = new Incumbent(instance, true);
    best.prove(instance.ceiling(), () -> Proof.CEILING, Method.FLOW);
    assertThat(best.bound()).isEqualTo(18);
    assertThat(Checker.bound(instance, best.evidence().proof().get())).isEqualTo(18);
  }
}
