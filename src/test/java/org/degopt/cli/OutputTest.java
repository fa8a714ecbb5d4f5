package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.degopt.Fixtures;
import org.degopt.Outside;
import org.degopt.formats.host.HostReader;
import org.degopt.formats.host.ReadOptions;
import org.degopt.formats.text.Json;
import org.degopt.graph.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
  private static final List<String> AWKWARD =
      List.of(
          "source",
          "target",
          "a b",
          "Zoë",
          "李",
          "😀",
          "=1+1",
          "-3",
          "'=x",
          "# c",
          "#",
          "%",
          "a,b",
          "a;b",
          "x\ty",
          "two\nlines",
          "cr\rhere",
          "say \"hi\"",
          "back\\",
          "\\N",
          "<b>&amp;",
          "graph",
          "007",
          "1e3",
          " padded ",
          "{",
          "A_",
          "a|b",
          "p",
          "*Vertices",
          "]]>",
          "@x",
          "1",
          "0");

  @TempDir Path folder;

  private Path host(Random random) throws IOException {
    List<String> names = new ArrayList<>(AWKWARD);
    Collections.shuffle(names, random);
    int n = 2 + random.nextInt(random.nextBoolean() ? 4 : 20);
    List<Json> links = new ArrayList<>();
    for (int v = 1; v < n; v++) {
      links.add(
          Json.object()
              .put("source", names.get(v))
              .put("target", names.get(random.nextInt(v)))
              .put("weight", BigDecimal.valueOf(random.nextInt(400) - 150L, 2)));
    }
    return Files.writeString(
        folder.resolve("host.json"),
        Json.object()
            .put(
                "nodes",
                names.stream().limit(n).map(name -> Json.object().put("id", name)).toList())
            .put("links", links)
            .toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "tsv", "txt", "graphml", "dot", "g6"})
  void whatIsWrittenVerifiesAndReadsBack(String extension) throws IOException {
    Path out = folder.resolve("answer." + extension);
    for (int seed = 0; seed < 120; seed++) {
      Path host = host(new Random(seed));
      Cli solved = Cli.run("solve", host, "--weights", "--f", "d%2", "--json", "--out", out);
      Cli verified =
          Cli.run("verify", host, "--weights", "--f", "d%2", "--json", "--solution", out);
      assertThat(verified.get("value"))
          .as("%s%s", verified, Files.readString(out))
          .isEqualTo(solved.get("value"));
      if (!extension.matches("json|g6")) {
        Host back =
            HostReader.read(out.toString(), ReadOptions.DEFAULT.toBuilder().weights(true).build())
                .host();
        assertThat(Fixtures.names(back).stream().map(String::strip))
            .as(Files.readString(out))
            .containsExactlyInAnyOrderElementsOf(
                Fixtures.names(Fixtures.host(host.toString())).stream()
                    .map(String::strip)
                    .toList());
        assertThat(back.size()).isEqualTo(solved.json().get("edge_count").asLong());
      }
    }
  }

  @Test
  void graphvizAndNautyReadWhatIsWritten() throws Exception {
    Path dot = folder.resolve("a.dot");
    for (int seed = 0; seed < 12; seed++) {
      Cli solved = Cli.run("solve", host(new Random(seed)), "--f", "d%2", "--json", "--out", dot);
      assertThat(Outside.run("gc", "-ne", dot.toString()).strip())
          .matches(
              "(?s)"
                  + solved.json().at("/host/vertices")
                  + "\\s+"
                  + solved.get("edge_count")
                  + "\\s.*");
    }
    Path g6 = folder.resolve("a.g6");
    Cli.run("solve", "path:70", "--f", "-(d-1)^2", "--out", g6);
    assertThat(Outside.run("nauty-showg", "-e", "-l0", g6.toString()))
        .contains("70 35", "0 1  2 3", "68 69");
  }

  @Test
  void noCellIsAFormula() throws IOException {
    Path host = Files.writeString(folder.resolve("h.txt"), "# source target\n=A1 @b\n");
    Cli.run("solve", host, "--f", "d", "--out", folder.resolve("a.csv"));
    assertThat(folder.resolve("a.csv")).hasContent("source,target\n'=A1,'@b");
  }

  @Test
  void aFileIsLeftAloneIfThereIsNothingToPutInIt() throws IOException {
    Path out = Files.writeString(folder.resolve("a.csv"), "earlier");
    assertThat(Cli.run("solve", "K3", "--allow", "1", "--out", out).err()).contains("not written");
    assertThat(out).hasContent("earlier");
    assertThat(Cli.run("solve", "K3", "--out", folder.resolve("a.xlsx")).err())
        .contains("use .json, .csv");
    assertThat(Cli.run("solve", "K30000", "--out", folder.resolve("a.g6")).exit()).isEqualTo(2);
  }

  @Test
  void theDrawingHoldsEveryEdgeAndNamesAsText() throws Exception {
    Path svg = folder.resolve("a.svg");
    for (int seed = 0; seed < 20; seed++) {
      Path host = host(new Random(seed));
      Cli solved = Cli.run("solve", host, "--f", "d%2", "--json", "--draw", svg);
      org.w3c.dom.Document picture =
          javax.xml.parsers.DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(svg.toFile());
      assertThat(picture.getElementsByTagName("line").getLength())
          .isEqualTo(
              solved.json().at("/host/edges").asInt() + solved.json().get("edge_count").asInt());
      assertThat(picture.getDocumentElement().getTextContent())
          .contains(Fixtures.names(Fixtures.host(host.toString())));
    }
  }
}
