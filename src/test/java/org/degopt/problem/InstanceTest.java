package org.degopt.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.degopt.Fixtures;
import org.degopt.graph.Decimals;
import org.degopt.graph.Graph;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.solver.BruteForce;
import org.junit.jupiter.api.Test;

class InstanceTest {
  /** The oracle works in the user's decimals on the user's lambdas, so it shares no scaling. */
  @Test
  void bruteForceOnScoresAgreesWithTheDefinitionOnValues() {
    Random random = new Random(2);
    Supplier<BigDecimal> decimal =
        () -> BigDecimal.valueOf(random.nextInt(2001) - 1000, random.nextInt(4));
    for (int round = 0; round < 150; round++) {
      Graph graph = Fixtures.host("random:6," + random.nextInt(9) + "," + round).graph();
      List<BigDecimal> table = Stream.generate(decimal).limit(36).toList();
      Decimals.Builder weights = new Decimals.Builder();
      List<BigDecimal> w = Stream.generate(decimal).limit(graph.size()).toList();
      w.forEach(weights::add);
      boolean ranked = random.nextBoolean();
      boolean minimize = random.nextBoolean();
      InstanceBuilder builder =
          Instance.on(Host.of(graph).withWeights(weights.build()))
              .weighted()
              .allow(IntegerSet.parse("0,2.."))
              .edges(IntegerSet.parse("0,3..5"));
      if (ranked) {
        builder.rankedF((d, r) -> table.get(6 * (r - 1) + d));
      } else {
        builder.f((d, h) -> table.get(6 * h + d));
      }
      List<BigDecimal> values = new ArrayList<>();
      for (int mask = 0; mask < 1 << graph.size(); mask++) {
        int[] degree = new int[6];
        BigDecimal value = BigDecimal.ZERO;
        for (int e : BitSet.valueOf(new long[] {mask}).stream().toArray()) {
          degree[graph.tail(e)]++;
          degree[graph.head(e)]++;
          value = value.add(w.get(e));
        }
        if (ranked) {
          Arrays.sort(degree);
        }
        for (int v = 0; v < 6; v++) {
          value = value.add(table.get(6 * (ranked ? v : graph.degree(v)) + degree[v]));
        }
        if (Arrays.stream(degree).noneMatch(d -> d == 1)
            && List.of(0, 3, 4, 5).contains(Integer.bitCount(mask))) {
          values.add(value);
        }
      }
      Result result =
          Fixtures.solve(new BruteForce(), (minimize ? builder.minimize() : builder).build());
      assertThat(result.value())
          .isEqualByComparingTo(minimize ? Collections.min(values) : Collections.max(values));
    }
  }

  @Test
  void refusesValuesThatCouldOverflow() {
    for (long value : new long[] {1L << 61, Long.MAX_VALUE, Long.MIN_VALUE}) {
      assertThatThrownBy(() -> Instance.on(Host.complete(2)).f(d -> value).build())
          .hasMessageContaining("overflow");
    }
    assertThat(Instance.on(Host.complete(2)).f(d -> (1L << 61) - 1).build().ceiling())
        .isEqualTo((1L << 62) - 2);
    assertThatThrownBy(
            () ->
                Instance.on(Host.complete(2))
                    .f((d, h) -> new BigDecimal(d == 0 ? "1e12" : "1e-12"))
                    .decimals(12)
                    .build())
        .hasMessageContaining("overflow");
  }

  @Test
  void forbiddenDegreesAreNeverEvaluated() {
    assertThat(
            Instance.on(Host.complete(3))
                .f(d -> 6 / d)
                .allow(IntegerSet.parse("1.."))
                .build()
                .function(0))
        .hasToString("[x,6,3]");
  }

  @Test
  void setsMergeAndPrintAsTheyAreRead() {
    assertThat(IntegerSet.parse("7.., 1 ,4..6,0")).hasToString("0..1,4..");
    for (String bad : List.of("", "1,,2", "3..1", "-1", "1-3", "a")) {
      assertThatThrownBy(() -> IntegerSet.parse(bad)).isInstanceOf(InputException.class);
    }
  }
}
