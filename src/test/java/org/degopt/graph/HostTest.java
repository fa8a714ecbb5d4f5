package org.degopt.graph;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.Fixtures;
import org.junit.jupiter.api.Test;

class HostTest {
  @Test
  void runsAreInTheHostExactlyWhenAllTheirEdgesAre() {
    for (Host host :
        List.of(Fixtures.host("random:9,24,1"), Host.complete(5), Host.completeBipartite(3, 4))) {
      for (int u = 0; u < host.order(); u++) {
        for (int first = u; first < host.order(); first++) {
          boolean all = true;
          for (int last = first; last < host.order(); last++) {
            all &= host.graph().edge(u, last) >= 0;
            assertThat(host.joins(u, first, last)).isEqualTo(all);
          }
        }
      }
    }
  }

  @Test
  void recognizesCompleteBipartiteHostsAndNoOthersOfTheirSize() {
    assertThat(Fixtures.host("cycle:4").completeBipartiteSide().orElseThrow().stream())
        .containsExactly(0, 2);
    Host paw = Host.of(new GraphBuilder().add(0, 1).add(0, 2).add(1, 2).add(2, 3).build(4));
    assertThat(paw.completeBipartiteSide()).isEmpty();
  }

  @Test
  void refusesAnEdgeWithinOneSide() {
    assertThatThrownBy(() -> Host.complete(3).withSides(v -> v == 0))
        .hasMessageContaining("1 -- 2 joins two vertices of the right side");
  }

  @Test
  void numberedNamesHaveOneSpelling() {
    Names names = Names.twoMode(2, 3);
    assertThat(Stream.of("L2", "R1", "R3", "R4", "L3", "L02", "L+1", "2").map(names::indexOf))
        .containsExactly(1, 2, 4, -1, -1, -1, -1, -1);
  }

  @Test
  void namesOfEveryLengthAndScriptKeepTheirNumbers() {
    Random random = new Random(1);
    List<String> names =
        Stream.generate(
                () ->
                    random
                        .ints(1 + random.nextInt(11), 0, 4)
                        .mapToObj(i -> "a0\177é".substring(i, i + 1))
                        .collect(joining()))
            .limit(30_000)
            .distinct()
            .toList();
    Names built = Names.of(names);
    assertThat(names.stream().map(built::indexOf).toList())
        .isEqualTo(IntStream.range(0, names.size()).boxed().toList());
    assertThat(built.indexOf("b")).isEqualTo(-1);
    assertThat(built.indexOf("e\u0301")).isEqualTo(names.indexOf("é"));
  }
}
