package org.degopt.polytope;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.degopt.DegreePolytope;
import org.degopt.Fixtures;
import org.degopt.Outside;
import org.degopt.cli.Cli;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RestrictionTest {
  private static List<Point> points(Space space) {
    return Points.of(space, new Budget(Settings.DEFAULT)).all();
  }

  private static IntegerSet someOf(long most, Random random) {
    return random.nextInt(4) == 0
        ? IntegerSet.ALL
        : IntegerSet.of(
            LongStream.rangeClosed(0, most).filter(k -> random.nextInt(3) > 0).toArray());
  }

  private static boolean permits(Restriction restriction, Host host, Subgraph subgraph) {
    int[] d = subgraph.degrees(host.order());
    return restriction.edges().contains(Arrays.stream(d).sum() / 2)
        && IntStream.range(0, d.length)
            .allMatch(
                v -> (host.isLeft(v) ? restriction.left() : restriction.right()).contains(d[v]));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "K0",
        "K1",
        "K0,2",
        "K2",
        "K5",
        "K1,4",
        "K3,3",
        "K4,2",
        "random:6,9,1",
        "random:7,6,2",
        "bipartite:3,4,8,3"
      })
  void pointsAreThoseOfThePermittedSubgraphsAndTheCertificatesHold(String name) {
    Host host = Fixtures.host(name);
    List<Subgraph> subgraphs =
        IntStream.range(0, 1 << host.size())
            .mapToObj(mask -> host.graph().subgraph(e -> (mask >> e & 1) != 0))
            .toList();
    Random random = new Random(name.hashCode());
    for (int trial = 0; trial < 20; trial++) {
      Restriction restriction =
          new Restriction(
              someOf(host.maxDegree(), random),
              someOf(host.maxDegree(), random),
              someOf(host.size(), random));
      Space free = trial % 4 == 0 ? Space.ofSequences(host) : Space.ofEnumerators(host);
      Polytope polytope = Polytope.of(free.restrictedTo(restriction), new Budget(Settings.DEFAULT));
      assertThat(polytope.points())
          .as("%s", restriction)
          .containsExactlyInAnyOrderElementsOf(
              subgraphs.stream()
                  .filter(subgraph -> permits(restriction, host, subgraph))
                  .map(free::of)
                  .collect(toSet()));
      for (Polytope.Vertex vertex : polytope.vertices()) {
        assertThat(permits(restriction, host, vertex.witness())).isTrue();
        assertThat(free.of(vertex.witness())).isEqualTo(vertex.point());
        assertThat(
                new Membership.Separation(vertex.objective())
                    .singlesOut(vertex.point(), polytope.points()))
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "4,1,2,0,6",
    "5,0,4,3,7",
    "6,1,4,0,15",
    "7,2,5,9,12",
    "8,1,4,0,28",
    "8,0,7,14,14",
    "9,1,4,0,36",
    "9,0,8,0,7",
    "9,3,6,20,20"
  })
  void enumeratorsAreThoseOfTheGraphsThatGengLists(
      int n, int least, int most, int fewestEdges, int mostEdges) throws Exception {
    String graphs =
        Outside.run("nauty-geng", "-d" + least, "-D" + most, "" + n, fewestEdges + ":" + mostEdges);
    IntegerSet degrees = IntegerSet.range(least, most);
    Restriction restriction =
        new Restriction(degrees, degrees, IntegerSet.range(fewestEdges, mostEdges));
    assertThat(points(Space.ofEnumerators(Host.complete(n)).restrictedTo(restriction)))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            graphs.lines().map(RestrictionTest::enumerator).collect(toSet()));
  }

  /** A graph6 line is the order, then the upper triangle by columns, six bits to a character. */
  private static Point enumerator(String graph6) {
    int[] degrees = new int[graph6.charAt(0) - 63];
    int bit = 0;
    for (int v = 0; v < degrees.length; v++) {
      for (int u = 0; u < v; u++, bit++) {
        int joined = (graph6.charAt(1 + bit / 6) - 63) >> (5 - bit % 6) & 1;
        degrees[u] += joined;
        degrees[v] += joined;
      }
    }
    int[] counts = new int[degrees.length];
    Arrays.stream(degrees).forEach(d -> counts[d]++);
    return Point.of(counts);
  }

  /** Without pruning, each of these has far too many points or states. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "K30 --allow 1..4 | enumerators | 2736",
        "K40 --edges 3 | enumerators | 5",
        "K40 --edges 777 | enumerators | 5",
        "K61 --allow odd | enumerators | 0",
        "K40,40 --allow-left 1 --allow-right 0,2 | enumerators | 1",
        "K14 --sequences --allow 3 | sequences | 1",
        "named:karate --edges 2 | enumerators | 2",
        "grid:7,7 --allow 1 | enumerators | 0",
        "grid:6,6 --sequences --allow 2 | sequences | 1"
      })
  void prunesWhileItEnumerates(String arguments, String key, String count) {
    Cli run = Cli.line("polytope --json " + arguments);
    assertThat(run.get(key)).isEqualTo(count);
    assertThat(run.exit()).isZero();
  }

  @Test
  void theFlagsIntersectAndAreRecorded() {
    assertThat(
            Cli.line("polytope K2,3 --allow 1.. --allow-left ..2 --edges odd --json")
                .json()
                .get("restriction"))
        .hasToString("{\"allow_left\":\"1..2\",\"allow_right\":\"1..\",\"edges\":\"odd\"}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "K7 --closed-form --allow 1..4 | leave out --closed-form",
        "K2,5 --closed-form --edges 3 | leave out --closed-form",
        "K7 --edges many | --edges: 'many' is not a set",
        "K7 --allow-left 1 | not bipartite"
      })
  void refusesWhatItCannotDo(String arguments, String message) {
    Cli run = Cli.line("polytope " + arguments);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void theLibraryWantsSidesForTheDegreesOfOne() {
    assertThatThrownBy(() -> DegreePolytope.on(Host.complete(4)).allowRight(IntegerSet.ODD))
        .isInstanceOf(InputException.class);
  }
}
