package org.degopt.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.Degopt;
import org.degopt.Fixtures;
import org.degopt.graph.Decimals;
import org.degopt.graph.Graph;
import org.degopt.graph.Host;
import org.degopt.solver.BruteForce;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
  private static final MathContext DIGITS = new MathContext(40);

  private static BigDecimal ratio(long a, long b) {
    return BigDecimal.valueOf(a).divide(BigDecimal.valueOf(b), DIGITS);
  }

  @Test
  void theOptimumMovesByNoMoreThanTheTolerance() {
    for (int seed = 0; seed < 100; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Graph graph = Fixtures.host("random:6,9," + seed).graph();
      Decimals.Builder builder = new Decimals.Builder();
      IntStream.range(0, 9)
          .forEach(e -> builder.add(BigDecimal.valueOf(random.nextDouble(-3, 3) / 7)));
      Decimals weights = builder.build();
      int divisor = random.nextInt(3, 12);
      Valuation f = (d, h) -> ratio(numerator(d, divisor), divisor);
      InstanceBuilder stated = Instance.on(Host.of(graph).withWeights(weights)).weighted().f(f);
      Instance instance = (seed % 2 == 0 ? stated : stated.decimals(seed % 5)).build();
      BigDecimal best =
          IntStream.range(0, 1 << 9)
              .mapToObj(
                  mask ->
                      Stream.concat(
                              IntStream.range(0, 9)
                                  .filter(e -> (mask >> e & 1) == 1)
                                  .mapToObj(weights::get),
                              Arrays.stream(graph.subgraph(e -> (mask >> e & 1) == 1).degrees(6))
                                  .mapToObj(d -> f.at(d, 0)))
                          .reduce(BigDecimal.ZERO, BigDecimal::add))
              .max(Comparator.naturalOrder())
              .orElseThrow();
      assertThat(Degopt.solve(instance).value().subtract(best).abs())
          .isLessThanOrEqualTo(instance.scale().tolerance());
      assertThat(instance.scale().tolerance())
          .isLessThan(BigDecimal.valueOf(20, instance.scale().decimals()));
    }
  }

  private static long numerator(int d, int divisor) {
    return divisor % 2 == 0 ? d : (7L * d * d + d) % 11;
  }

  @ParameterizedTest
  @CsvSource({"0.., 1, false", "0.., 1, true", "even, 2, false", "odd, 2, true"})
  void aLinearFunctionStaysConcave(String allowed, int stride, boolean minimize) {
    InstanceBuilder stated =
        Instance.on(Host.complete(40)).f((d, h) -> ratio(d, 7)).allow(IntegerSet.parse(allowed));
    DegreeFunction f = (minimize ? stated.minimize() : stated).build().function(0);
    for (int k = f.lowest() + stride; k < f.highest(); k += stride) {
      assertThat(f.at(k + stride) - f.at(k)).isLessThanOrEqualTo(f.at(k) - f.at(k - stride));
    }
  }

  @Test
  void whatFitsStaysExact() {
    BigDecimal fine = new BigDecimal("0.123456789012345678");
    Instance small =
        Instance.on(Host.builder().edge("a", "b", fine).edge("b", "c", 1).build())
            .weighted()
            .build();
    assertThat(small.scale().isRounded()).isFalse();
    assertThat(Degopt.solve(small).value()).isEqualByComparingTo(fine.add(BigDecimal.ONE));
    Instance tiny =
        Instance.on(Host.builder().edge("a", "b", new BigDecimal("1e-30")).build())
            .weighted()
            .build();
    assertThat(Degopt.solve(tiny).value()).isEqualByComparingTo("1e-30");
  }

  @Test
  void integersTooWideForTheFastMethodsStillGetAnAnswerAndABound() {
    for (int seed = 0; seed < 10; seed++) {
      long[] weights = new SplittableRandom(seed).longs(18, -(1L << 57), 1L << 57).toArray();
      Instance instance =
          Instance.on(Fixtures.host("random:9,18," + seed))
              .allow(IntegerSet.range(0, 2))
              .edges(seed % 2 == 0 ? IntegerSet.ALL : IntegerSet.of(3))
              .build()
              .withWeights(e -> weights[e]);
      BigDecimal best = Fixtures.solve(new BruteForce(), instance).value();
      Result result = Degopt.solve(instance);
      assertThat(result.value()).isEqualTo(best);
      assertThat(result.bound()).isBetween(best, best.add(BigDecimal.valueOf(1 << 20)));
    }
  }
}
