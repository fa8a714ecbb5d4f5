package org.degopt.polytope;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.degopt.DegreePolytope;
import org.degopt.Outside;
import org.degopt.cli.Cli;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FacetsTest {
  /** Returns the rows of integers between begin and end, after the line of sizes. */
  private static List<long[]> rows(String lrs) {
    return lrs.substring(lrs.lastIndexOf("begin"), lrs.lastIndexOf("\nend"))
        .lines()
        .filter(line -> line.matches("[-\\d ]+"))
        .map(
            line ->
                Arrays.stream(line.strip().split(" +", -1)).mapToLong(Long::parseLong).toArray())
        .toList();
  }

  private static List<long[]> rows(JsonNode array) {
    List<long[]> rows = new ArrayList<>();
    array.forEach(
        row ->
            rows.add(IntStream.range(0, row.size()).mapToLong(i -> row.get(i).asLong()).toArray()));
    return rows;
  }

  /** Returns the signs of a row at the vertices, which no choice of equations can change. */
  private static List<Integer> signs(long[] row, List<long[]> vertices) {
    return vertices.stream()
        .map(x -> Long.signum(IntStream.range(0, x.length).mapToLong(i -> row[i] * x[i]).sum()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "K7 | 8",
        "K2,5 | 15",
        "K3,4 | 17",
        "K12 --allow 1..5 --edges 17 | 8",
        "K4,5 --allow-left 1..3 --edges odd | 20",
        "K4 --sequences | 22",
        "random:8,7,1 --sequences --edges 3 | 18",
        "random:8,13,2 | 30",
        "K2,7 --closed-form | 25"
      })
  void lrsFindsTheSameFacetsAndGetsTheVerticesBack(
      String arguments, int count, @TempDir Path folder) throws Exception {
    Path ext = folder.resolve("p.ext");
    Path ine = folder.resolve("p.ine");
    Cli.line("polytope " + arguments + " --out '" + ext + "'");
    JsonNode json = Cli.line("polytope " + arguments + " --json --out '" + ine + "'").json();
    List<long[]> vertices = rows(Files.readString(ext));
    List<List<Integer>> theirs =
        rows(Outside.run("lrs", ext.toString())).stream().map(row -> signs(row, vertices)).toList();
    List<long[]> facets = rows(json.get("facets"));
    assertThat(facets.stream().map(row -> signs(row, vertices)))
        .hasSize(count)
        .containsExactlyInAnyOrderElementsOf(
            theirs.stream().filter(signs -> signs.contains(1)).collect(toSet()));
    assertThat(rows(json.get("equations")).stream().map(row -> signs(row, vertices)))
        .containsExactlyElementsOf(theirs.stream().filter(signs -> !signs.contains(1)).toList());
    assertThat(
            facets.stream()
                .map(
                    row ->
                        Arrays.stream(row)
                            .mapToObj(BigInteger::valueOf)
                            .reduce(BigInteger.ZERO, BigInteger::gcd)))
        .containsOnly(BigInteger.ONE);
    assertThat(
            rows(Outside.run("lrs", ine.toString())).stream()
                .map(Arrays::toString)
                .collect(toSet()))
        .isEqualTo(vertices.stream().map(Arrays::toString).collect(toSet()));
  }

  @Test
  void eachFacetIsWrittenWithFewTerms() {
    assertThat(Cli.line("polytope K7 --facets").out())
        .contains("\n1 equation\ne0 + e1 + e2 + e3 + e4 + e5 + e6 = 7\n\n8 facets\ne0 >= 0\n")
        .endsWith("e6 >= 0\ne1 + e3 + e5 <= 6\n");
    assertThat(Cli.line("polytope K2,5 --facets").out())
        .contains(
            "\nc0 + c1 + c2 = 5\n",
            "5 a5 - c1 - 2 c2 = 0\n",
            "\nc2 >= 0\n",
            "\na5 - a0 - c2 <= 0\n");
  }

  @Test
  void aPointHasOnlyEquationsAndTheEmptySetAFalseOne() {
    assertThat(Cli.line("polytope K2 --allow 1 --to ine").out())
        .isEqualTo(
            "degopt\nH-representation\nlinearity 2 1 2\nbegin\n2 3 integer\n0 1 0\n-2 0 1\nend\n");
    assertThat(Cli.line("polytope K3 --allow 1 --facets --json").out())
        .contains(
            "\"dimension\":-1", "\"vertices\":[]", "\"equations\":[[1,0,0,0]]", "\"facets\":[]");
  }

  /** The vertices are those of a unit square at height 1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 0 0 1 | 0 1 0 0 | a vertex breaks",
        "-1 0 0 1,1 0 0 -1 | 0 1 0 0 | the other equations imply",
        "'' | 0 1 0 0 | too few equations",
        "-1 0 0 1 | 0 1 -1 0 | a vertex breaks",
        "-1 0 0 1 | 0 1 1 0 | too few vertices",
        "-1 0 0 1 | -1 0 0 1 | every vertex",
        "-1 0 0 1 | 0 1 0 0,-1 1 0 1 | an earlier facet"
      })
  void wrongRowsAreRejected(String equations, String inequalities, String fault) {
    List<Point> square =
        List.of(Point.of(0, 0, 1), Point.of(0, 1, 1), Point.of(1, 0, 1), Point.of(1, 1, 1));
    Facets wrong = new Facets(parse(equations), parse(inequalities));
    assertThatThrownBy(() -> wrong.check(square, 2, new Budget(Settings.DEFAULT)))
        .hasMessageContaining(fault);
  }

  private static List<Row> parse(String rows) {
    return Arrays.stream(rows.split(",", -1))
        .filter(row -> !row.isEmpty())
        .map(row -> row.split(" ", -1))
        .map(row -> Row.of(Long.parseLong(row[0]), row.length - 1, i -> Long.parseLong(row[i + 1])))
        .toList();
  }

  @Test
  void aHullOutOfReachIsStoppedAndFacetsAreNeverDropped() {
    Cli run = Cli.line("polytope K2,60 --closed-form --facets --time-limit 0.1");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("facets", "raise --time-limit").hasLineCount(1);
    assertThat(run.out()).isEmpty();
    assertThat(Cli.line("polytope K100001 --closed-form --facets").exit()).isEqualTo(3);
    assertThatThrownBy(() -> Budget.holdFacets(Long.MAX_VALUE, 10, 100))
        .hasMessageContaining("facets are out of reach");
    assertThat(Cli.line("polytope K4 --facets --to csv").exit()).isEqualTo(2);
  }

  @Test
  void theLibraryGivesTheRowsOnRequestAndCanBeCancelled() {
    DegreePolytope.Builder wanted = DegreePolytope.on(Host.complete(3)).allow(IntegerSet.EVEN);
    DegreePolytope bare = wanted.compute(Settings.DEFAULT);
    assertThatThrownBy(bare::facets).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> bare.write("ine", new StringWriter()))
        .isInstanceOf(InputException.class);
    DegreePolytope segment = wanted.facets().compute(Settings.DEFAULT);
    assertThat(segment.equations()).hasToString("[[0, 0, 1, 0], [-3, 1, 0, 1]]");
    assertThat(segment.facets()).hasSize(2);
    assertThatThrownBy(
            () ->
                wanted.compute(
                    Settings.DEFAULT.cancelWhen(() -> wanted.status().contains("facets"))))
        .isInstanceOf(DegreePolytope.OutOfReachException.class)
        .hasMessageStartingWith("interrupted at: 0 facets");
  }
}
