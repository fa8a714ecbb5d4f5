package org.degopt.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.degopt.Degopt;
import org.degopt.Fixtures;
import org.degopt.cli.Cli;
import org.degopt.problem.Instance;
import org.degopt.problem.InstanceBuilder;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HypergraphTest {
  private static final String FANO =
      "% the Fano plane\n7 7 1\n5 1 2 3\n1 1 4 5\n1 1 6 7\n2 2 4 6\n1 2 5 7\n1 3 4 7\n4 3 5 6\n";

  @TempDir Path folder;

  /** The oracle tries sets of hyperedges, and knows nothing of incidence graphs. */
  @Test
  void solversAgreeWithTryingEverySetOfHyperedges() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      int n = 1 + random.nextInt(6);
      Hypergraph.Builder builder = Hypergraph.builder(Names.numbered(n, 1));
      for (int e = 0; e < 9; e++) {
        int[] ends = random.ints(1 + random.nextInt(4), 0, n).distinct().toArray();
        builder.add(ends, BigDecimal.valueOf(Arrays.stream(ends).sum() % 5 - 2));
      }
      Hypergraph hypergraph = builder.build();
      long[] f = random.longs(80, -9, 10).toArray();
      boolean ranked = seed % 3 == 0;
      IntegerSet counts = seed % 2 == 0 ? IntegerSet.ALL : IntegerSet.of(random.nextLong(4), 5);
      BigDecimal expected =
          IntStream.range(0, 1 << hypergraph.size())
              .filter(set -> counts.contains(Integer.bitCount(set)))
              .mapToObj(
                  set -> {
                    int[] degrees = new int[n];
                    long value = 0;
                    for (int e = 0; e < hypergraph.size(); e++) {
                      if (((set >> e) & 1) == 1) {
                        hypergraph.ends(e).forEach(v -> degrees[v]++);
                        value += hypergraph.weights().orElseThrow().unscaled(e);
                      }
                    }
                    Arrays.sort(degrees);
                    return BigDecimal.valueOf(
                        value
                            + IntStream.range(0, n)
                                .mapToLong(v -> f[degrees[v] + (ranked ? 10 * (v + 1) : 0)])
                                .sum());
                  })
              .max(Comparator.naturalOrder())
              .orElse(null);
      InstanceBuilder instance = Instance.on(Host.of(hypergraph)).weighted().edges(counts);
      instance =
          ranked
              ? instance.rankedF((d, r) -> BigDecimal.valueOf(f[d + 10 * r]))
              : instance.f(d -> f[d]);
      Result result =
          Fixtures.solve(
              Degopt.solver(List.of("auto", "cpsat", "scip", "choco", "auto").get(seed % 5)),
              instance.build());
      assertThat(result.status().isProof()).isTrue();
      assertThat(result.value()).as("seed %d", seed).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "txt", "hgr"})
  void answersListHyperedgesAndVerify(String extension) throws IOException {
    String instance =
        "'"
            + Files.writeString(folder.resolve("fano.hgr"), FANO)
            + "' --weights --f n*(d==2) --edges 2 --json ";
    Path out = folder.resolve("answer." + extension);
    Cli solved = Cli.line("solve " + instance + "--out '" + out + "'");
    assertThat(solved.out())
        .contains(
            "\"value\":16",
            "{\"vertices\":7,\"edges\":7}",
            "{\"0\":2,\"1\":4,\"2\":1}",
            "[[\"1\",\"2\",\"3\"],[\"3\",\"5\",\"6\"]]");
    assertThat(Cli.line("verify " + instance + "--solution '" + out + "'").get("value"))
        .isEqualTo("16");
    assertThat(Cli.line("check " + instance).get("verdict")).isEqualTo("confirmed");
  }

  @Test
  void verifyNamesAHyperedgeThatIsWrong() {
    assertThat(Cli.piping("0 1 2\n2 1 0\n0 1\n", "verify", "uniform:4,3", "--solution", "-").out())
        .contains("'2 1 0' is listed twice", "'0 1' is not in the host");
  }

  @Test
  void theCompleteUniformHypergraphHasEverySubset() {
    assertThat(Cli.line("info uniform:9,4 --json").out())
        .contains("{\"vertices\":9,\"edges\":126}", "\"max_degree\":56");
    assertThat(Cli.line("solve uniform:7,3 --allow 1 --json").get("status"))
        .isEqualTo("infeasible");
    assertThat(Cli.line("info uniform:90,40").err()).contains("limit");
    assertThat(Cli.piping("3 4\n1 2\n3 4\n", "info", "-", "--format", "hgr").err())
        .contains("cut short");
  }
}
