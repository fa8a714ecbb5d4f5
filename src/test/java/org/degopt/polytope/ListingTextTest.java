package org.degopt.polytope;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import org.degopt.DegreePolytope;
import org.degopt.Fixtures;
import org.degopt.cli.Cli;
import org.degopt.problem.Settings;
import org.junit.jupiter.api.Test;

class ListingTextTest {
  private static String table(String host, int width) throws IOException {
    StringWriter text = new StringWriter();
    DegreePolytope.on(Fixtures.host(host)).compute(Settings.DEFAULT).write("matrix", text, width);
    return text.toString().split("\n\n", 2)[1];
  }

  @Test
  void textAloneLeavesOutTheDegreesThatCannotOccur() {
    assertThat(Cli.line("polytope cycle:12 --certificates").out())
        .startsWith(
            """
            38 enumerators, 3 vertices, dimension 2
            always 0, and left out: e3..e11

            e0  12  0  0
            e1   0 12  0
            e2   0  0 12

            (12,0,0)
            """);
    assertThat(Cli.line("polytope K2,3 --allow-left 1 --allow-right 1..").out())
        .contains("the polytope is empty");
    assertThat(Cli.line("polytope K2,3 --allow-left 2 --allow-right 1..").out())
        .contains("a single point\nalways 0, and left out: a0..a1, a3, c0\n");
    assertThat(Cli.line("polytope cycle:12 --json").json().get("vertices").get(0)).hasSize(12);
  }

  @Test
  void theMatrixTurnsOnItsSideAndThenDropsItsZeros() throws IOException {
    assertThat(table("K3", 11)).startsWith("e0  3 0 1 0\n");
    assertThat(table("K3", 10)).startsWith("e0 e1 e2\n 3  0  0\n").hasLineCount(5);
    assertThat(table("K3,7", 80))
        .startsWith(
            "a0 a1 a2 a3 a4 a5 a6 a7   c0 c1 c2 c3\n 3  0  0  0  0  0  0  0 ⊕  7  0  0  0\n")
        .hasLineCount(103);
    assertThat(table("K3,7", 30)).contains("\na0=3 c0=7\n");
    assertThat(table("K3,7", 20).lines()).allMatch(line -> line.length() <= 20);
  }
}
