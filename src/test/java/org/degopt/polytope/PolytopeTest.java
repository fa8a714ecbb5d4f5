package org.degopt.polytope;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.degopt.Fixtures;
import org.degopt.Outside;
import org.degopt.cli.Cli;
import org.degopt.graph.Host;
import org.degopt.problem.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolytopeTest {
  private static Polytope polytope(Space space) {
    return Polytope.of(space, new Budget(Settings.DEFAULT));
  }

  private static Polytope polytope(String host) {
    return polytope(Space.ofEnumerators(Fixtures.host(host)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "K7 342 16",
        "K8 1213 8",
        "K2,6 50 21",
        "K2,13 308 75",
        "K3,3 34 20",
        "K3,4 76 32",
        "K3,5 152 54",
        "K4,4 221 41",
        "K5,5 1736 190",
        "named:petersen 96 4",
        "K0 1 1",
        "K0,3 1 1"
      })
  void hasTheKnownCounts(String host, int points, int vertices) {
    Polytope polytope = polytope(host);
    assertThat(polytope.points()).hasSize(points);
    assertThat(polytope.vertices()).hasSize(vertices);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "K5",
        "K3,3",
        "K4,2",
        "random:7,10,1",
        "random:9,7,2",
        "bipartite:3,5,9,3",
        "path:70"
      })
  void pointsAreThoseOfAllSubgraphsAndEveryCertificateHolds(String name) {
    Host host = Fixtures.host(name);
    for (Space space :
        host.order() > 7
            ? List.of(Space.ofEnumerators(host))
            : List.of(Space.ofEnumerators(host), Space.ofSequences(host))) {
      Polytope polytope = polytope(space);
      if (host.size() <= 10) {
        assertThat(Set.copyOf(polytope.points()))
            .hasSameSizeAs(polytope.points())
            .isEqualTo(
                IntStream.range(0, 1 << host.size())
                    .mapToObj(mask -> space.of(host.graph().subgraph(e -> (mask >> e & 1) != 0)))
                    .collect(Collectors.toSet()));
      }
      for (Polytope.Vertex vertex : polytope.vertices()) {
        assertThat(space.of(vertex.witness())).isEqualTo(vertex.point());
        assertThat(
                polytope.points().stream()
                    .filter(
                        p ->
                            p.times(vertex.objective())
                                    .compareTo(vertex.point().times(vertex.objective()))
                                >= 0))
            .containsExactly(vertex.point());
      }
      Listing.of(polytope)
          .others()
          .forEach(
              point -> {
                Membership.Combination mean = polytope.combination(point);
                assertThat(mean.weights().values()).allMatch(weight -> weight.signum() > 0);
                for (int i = 0; i < point.length(); i++) {
                  int at = i;
                  assertThat(
                          mean.weights().entrySet().stream()
                              .mapToLong(
                                  part -> part.getKey().at(at) * part.getValue().longValueExact())
                              .sum())
                      .isEqualTo(point.at(i) * mean.total().longValueExact());
                }
              });
    }
  }

  @Test
  void wrongCertificatesAreRejected() {
    Point a = Point.of(2, 0);
    Point b = Point.of(0, 2);
    BigInteger one = BigInteger.ONE;
    assertThat(new Membership.Combination(Map.of(a, one, b, one)).gives(Point.of(1, 1))).isTrue();
    assertThat(new Membership.Combination(Map.of(a, BigInteger.TWO, b, one)).gives(Point.of(1, 1)))
        .isFalse();
    assertThat(new Membership.Combination(Map.of(a, one)).gives(a)).isFalse();
    assertThat(
            new Membership.Combination(Map.of(Point.of(1, 1), BigInteger.TWO, b, one.negate()))
                .gives(a))
        .isFalse();
    assertThat(new Membership.Separation(List.of(one, one)).singlesOut(a, List.of(a, b))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "K1", "K2", "K3", "K6", "K7", "K1,1", "K1,4", "K4,1", "K2,2", "K2,3", "K2,6", "K7,2"
      })
  void theClosedFormListsWhatEnumerationFinds(String host) {
    Listing claimed = Listing.closedForm(Fixtures.host(host));
    Listing found = Listing.of(polytope(host));
    assertThat(claimed.vertices().get())
        .containsExactlyInAnyOrderElementsOf(found.vertices().get().toList());
    assertThat(List.of(claimed.vertexCount(), claimed.dimension()))
        .isEqualTo(List.of(found.vertexCount(), found.dimension()));
    assertThat(claimed.pointCount()).isIn(null, found.pointCount());
  }

  @ParameterizedTest
  @ValueSource(strings = {"K7", "K3,5", "named:petersen"})
  void lrsKeepsTheSameVertices(String host, @TempDir Path folder) throws Exception {
    Path points = folder.resolve("points.ext");
    assertThat(Cli.run("polytope", host, "--combinations", "--out", points).exit()).isZero();
    Function<String, List<String>> rows =
        ext ->
            ext.lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .filter(line -> line.matches("1( \\d+)+"))
                .toList();
    assertThat(rows.apply(Outside.run("redund", points.toString())))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            rows.apply(Cli.run("polytope", host, "--to", "ext").out()));
  }

  @Test
  void writesEachLayout() {
    assertThat(Cli.line("polytope K3").out())
        .isEqualTo(
            "4 enumerators, 4 vertices, dimension 2\n\ne0  3 0 1 0\ne1  0 0 2 2\ne2  0 3 0 1\n");
    assertThat(Cli.line("polytope K2,6 --json").json().get("vertices").get(1))
        .hasToString("[0,2,0,0,0,0,0,5,0,1]");
    assertThat(Cli.line("polytope K4 --combinations --json").json().get("combinations")).hasSize(7);
    assertThat(Cli.line("polytope K1,1 --to csv").out())
        .startsWith("a0,a1,c0,c1,vertex,objective,subgraph,combination\n1,0,1,0,true,")
        .hasLineCount(3);
    assertThat(Cli.line("polytope K101 --closed-form --json").json().get("vertices"))
        .hasSize(51 * 51);
  }

  @Test
  void aHostOutOfReachIsStoppedWithAMessage() {
    for (String line : List.of("polytope K100000", "polytope named:karate --time-limit 0.05")) {
      Cli run = Cli.line(line);
      assertThat(run.exit()).isEqualTo(3);
      assertThat(run.err()).containsAnyOf("out of reach", "raise --time-limit").hasLineCount(1);
    }
    assertThat(Cli.line("polytope K3,3 --closed-form").exit()).isEqualTo(2);
  }
}
