package org.degopt.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.degopt.verify.CheckerTest.NONE;
import static org.degopt.verify.CheckerTest.PAW;
import static org.degopt.verify.CheckerTest.assertRefused;
import static org.degopt.verify.CheckerTest.nested;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.degopt.Fixtures;
import org.degopt.graph.Host;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.proof.Proof;
import org.junit.jupiter.api.Test;

/** What the checker does with very large instances and proofs. */
class LimitsTest {
  @Test
  void aCompleteHostIsNotListed() {
    int n = 100_001;
    DegreeFunction f = DegreeFunction.tabulate(n - 1, d -> -Math.abs(d - 3));
    Instance instance = Instance.of(Host.complete(n), v -> f);
    assertThat(Checker.bound(instance, unpriced(new Proof.Handshake()))).isEqualTo(-1);
    long[] prices = IntStream.range(0, n).mapToLong(v -> 1).toArray();
    assertThat(
            Checker.bound(
                instance.withEdgeCounts(IntegerSet.range(0, 10)),
                new Proof.Prices(1, prices, -2, Proof.CEILING)))
        .isEqualTo(20 - 3 * n);
    assertRefused(instance, new Proof.Table(0, NONE), "edges of a complete host");
  }

  @Test
  void cutsMayNestAsDeepAsTheGraphIsLong() {
    int n = 50_001;
    Host path = Fixtures.host("path:" + n);
    Instance odd = Instance.of(path, v -> DegreeFunction.tabulate(path.degree(v), d -> d % 2));
    List<Proof.Cut> cuts = new ArrayList<>();
    for (int v = 0; v < n - 1; v++) {
      cuts.add(new Proof.Cut(0, v + 1, new int[] {v}, new int[] {0}, NONE));
    }
    cuts.add(new Proof.Cut(1, -1, new int[] {n - 1}, IntStream.range(0, n).toArray(), NONE));
    assertThat(Checker.bound(odd, new Proof.Prices(1, new long[0], 0, NONE, cuts, Proof.CEILING)))
        .isEqualTo(n - 1);
  }

  @Test
  void depthIsLimited() {
    assertThat(Checker.bound(PAW, nested(Checker.MAX_DEPTH - 1, LimitsTest::unpriced)))
        .isEqualTo(4);
    assertRefused(PAW, nested(Checker.MAX_DEPTH, LimitsTest::unpriced), "more than 1000 deep");
    assertRefused(
        flat(20_000), nested(900, LimitsTest::unpriced), "too deep for a problem of this size");
  }

  @Test
  void workIsLimited() {
    Work work = new Work();
    work.earn(1);
    work.spend(200_000_256);
    assertThatThrownBy(() -> work.spend(1)).hasMessageContaining("too many steps");
    work.spendOnTables(4_000_000_000L);
    assertThatThrownBy(() -> work.spendOnTables(1)).hasMessageContaining("in all");
  }

  @Test
  void tablesAreLimited() {
    assertRefused(flat(70), new Proof.Table(1, NONE), "more than 63 bits");
    Host host = Host.completeBipartite(2, 13);
    Instance free = Instance.of(host, v -> DegreeFunction.tabulate(host.degree(v), d -> 0));
    assertRefused(free, new Proof.Table(1, NONE), "pairs of entries");
  }

  private static Proof unpriced(Proof then) {
    return new Proof.Prices(1, new long[0], 0, then);
  }

  private static Instance flat(int n) {
    DegreeFunction zero = DegreeFunction.tabulate(n - 1, d -> d > 1 ? DegreeFunction.FORBIDDEN : 0);
    return Instance.of(Host.complete(n), v -> zero);
  }
}
