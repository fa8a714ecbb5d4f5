package org.degopt.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.degopt.Fixtures;
import org.junit.jupiter.api.Test;

class SubgraphTest {
  @Test
  void runsInAnyOrderKeepEveryEdgeAndDegree() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      Subgraph.Builder builder = Subgraph.builder();
      List<List<Integer>> expected = new ArrayList<>();
      int[] degrees = new int[9];
      for (int i = random.nextInt(8); i > 0; i--) {
        int u = random.nextInt(8);
        int first = u + 1 + random.nextInt(8 - u);
        int last = first + random.nextInt(9 - first);
        builder.addRun(u, first, last);
        for (int v = first; v <= last; v++) {
          expected.add(List.of(u, v));
          degrees[u]++;
          degrees[v]++;
        }
      }
      Subgraph subgraph = builder.build();
      List<List<Integer>> seen = new ArrayList<>();
      subgraph.forEachEdge((u, v) -> seen.add(List.of(u, v)));
      assertThat(seen).containsExactlyInAnyOrderElementsOf(expected);
      assertThat(subgraph.size()).isEqualTo(expected.size());
      assertThat(subgraph.degrees(9)).isEqualTo(degrees);
    }
  }

  @Test
  void equalityIgnoresHowTheEdgesWereAdded() {
    assertThat(Fixtures.edges(2, 0, 0, 1, 3, 0))
        .isEqualTo(Subgraph.builder().addRun(0, 1, 3).build());
  }
}
