package org.degopt.solver.dp;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.degopt.Fixtures;
import org.degopt.cli.Cli;
import org.degopt.formats.host.InstanceFile;
import org.degopt.graph.Host;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.InstanceBuilder;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Result;
import org.degopt.problem.Search;
import org.degopt.problem.Solver;
import org.degopt.problem.Status;
import org.degopt.solver.BruteForce;
import org.degopt.solver.closedform.ClosedForm;
import org.degopt.solver.model.CpSat;
import org.degopt.solver.model.Formulation;
import org.junit.jupiter.api.Test;

class DynamicProgramTest {
  private static Instance random(Host host, Random random, boolean extras) {
    int n = host.order() + 1;
    long[] f = random.longs((long) n * n, -20, 20).toArray();
    long[] g = random.longs((long) n * n, -20, 20).toArray();
    InstanceBuilder builder = Instance.on(host).f(d -> f[d]);
    if (extras && random.nextBoolean()) {
      builder.rankedF((d, r) -> BigDecimal.valueOf(f[r * n + d]));
    }
    if (host.hasSides()) {
      builder =
          extras && random.nextBoolean()
              ? builder.rankedG((d, r) -> BigDecimal.valueOf(g[r * n + d]))
              : builder.g(d -> g[d]);
    }
    if (extras && random.nextBoolean()) {
      builder.edges(IntegerSet.of(random.longs(2, 0, host.size() + 2).toArray()));
    }
    return builder
        .allow(
            random.nextInt(3) == 0
                ? IntegerSet.of(random.longs(n / 2 + 1, 0, n).toArray())
                : IntegerSet.ALL)
        .build();
  }

  private static void assertAgrees(Solver other, Instance instance) {
    Result found = Fixtures.solve(new DynamicProgram(), instance);
    Result expected = Fixtures.solve(other, instance);
    assertThat(expected.status().isProof()).isTrue();
    assertThat(found.status() + " " + found.value())
        .as("%s %s", found.message(), InstanceFile.of(instance))
        .isEqualTo(expected.status() + " " + expected.value());
  }

  @Test
  void agreesWithBruteForceOnRanksAndEdgeCounts() {
    Random random = new Random(1);
    for (int i = 0; i < 600; i++) {
      assertAgrees(new BruteForce(), random(Host.complete(i == 0 ? 7 : 1 + i % 6), random, true));
      assertAgrees(
          new BruteForce(), random(Host.completeBipartite(1 + i % 4, 1 + i / 4 % 4), random, true));
    }
  }

  @Test
  void agreesWithTheClosedFormsOnLargerHosts() {
    Random random = new Random(2);
    for (int n = 3; n < 45; n++) {
      assertAgrees(new ClosedForm(), random(Host.complete(n), random, false));
      assertAgrees(new ClosedForm(), random(Host.completeBipartite(2, n), random, false));
    }
  }

  @Test
  void agreesWithCpSatPastBruteForce() {
    Random random = new Random(3);
    for (int i = 0; i < 6; i++) {
      assertAgrees(new CpSat(Formulation.STRONG), random(Host.complete(8), random, true));
      assertAgrees(
          new CpSat(Formulation.STRONG), random(Host.completeBipartite(5, 6), random, true));
    }
  }

  @Test
  void autoUsesItWhereNoClosedFormApplies() {
    for (String instance :
        List.of("K20,20 --f d*d%23 --g d*d*d%17", "K12 --f r*d%7", "K15 --f d*d --edges 40")) {
      Cli answer = Cli.line("solve " + instance + " --json");
      assertThat(answer.get("solver") + " " + answer.get("status")).isEqualTo("dp optimal");
    }
  }

  @Test
  void aSweepThatGivesUpStillBoundsTheOptimum() {
    Instance instance = random(Host.completeBipartite(12, 12), new Random(5), false);
    Search search = Search.starting(Fixtures.SETTINGS);
    Claim early = DynamicProgram.solve(instance, 3000, search);
    assertThat(early.status()).isEqualTo(Status.UNKNOWN);
    assertThat(early.bound())
        .isBetween(new DynamicProgram().solve(instance, search).bound(), instance.ceiling());
  }

  @Test
  void refusesWhatItCannotTake() {
    assertThat(Cli.line("solve K100000 --f d --solver dp").err()).contains("cells");
    assertThat(Cli.line("solve named:petersen --solver dp").exit()).isEqualTo(2);
    assertThat(Cli.line("solve K3,4 --f r*d --solver dp").err()).contains("one ranking per side");
  }
}
