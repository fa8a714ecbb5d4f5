package org.degopt.formats.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.degopt.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawingTest {
  @TempDir Path folder;

  /** Returns the centres of the vertices, as "x,y". */
  private List<String> centres(String statements) throws IOException {
    Path host = Files.writeString(folder.resolve("g.dot"), "graph {" + statements + "}");
    Path svg = folder.resolve("g.svg");
    Cli run = Cli.run("solve", host, "--f", "d", "--draw", svg);
    assertThat(run.exit()).as(run.err()).isZero();
    return Pattern.compile("<circle cx='([^']*)' cy='([^']*)'[^>]*><title>")
        .matcher(Files.readString(svg))
        .results()
        .map(circle -> circle.group(1) + "," + circle.group(2))
        .toList();
  }

  @Test
  void givenPlacesKeepTheirShapeInAnyUnit() throws IOException {
    for (double u : new double[] {1, 1e-12, 4e307}) {
      assertThat(
              centres(
                  "a [pos=\"%s,0\"] b [pos=\"%s,0\"] c [pos=\"%2$s,%s\"] a -- b -- c"
                      .formatted(-4 * u, 4 * u, 2 * u)))
          .containsExactly("70.0,250.0", "790.0,250.0", "790.0,70.0");
    }
  }

  @Test
  void verticesWithoutAPlaceGetOneOfTheirOwn() throws IOException {
    assertThat(centres("a [x=0 y=0] b [x=9 y=0] c [x=9 y=9] a -- {d e} f"))
        .hasSize(6)
        .doesNotHaveDuplicates();
  }

  @Test
  void placesThatAllCoincideAreIgnored() throws IOException {
    assertThat(centres("node [pos=\"0,0\"] a -- b -- c")).isEqualTo(centres("a -- b -- c"));
  }
}
