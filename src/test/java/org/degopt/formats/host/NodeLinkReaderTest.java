package org.degopt.formats.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.degopt.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NodeLinkReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
{`elements`: {`nodes`: [{`data`: {`id`: `1`, `name`: `a`}}, {`data`: {`id`: `b`}}], `edges`: [{`data`: {`source`: 1, `target`: `b`, `weight`: 2.5}}]}} | a-b:2.5
{`elements`: [{`data`: {`id`: `a`}}, {`data`: {`id`: `e`, `source`: `a`, `target`: `b`, `weight`: 2.5}}, {`group`: `nodes`, `data`: {`id`: `b`}}]} | a-b:2.5
[{`data`: {`id`: `a`}}, {`data`: {`id`: `b`}}, {`data`: {`source`: `a`, `target`: `b`, `weight`: 2.5}}] | a-b:2.5
{`nodes`: [{`key`: `1`, `attributes`: {`label`: `a`}}, {`key`: `b`}], `edges`: [{`key`: `e`, `source`: `1`, `target`: `b`, `attributes`: {`weight`: 2.5}}]} | a-b:2.5
{`graph`: {`nodes`: {`1`: {`label`: `a`}, `b`: {}}, `edges`: [{`source`: `1`, `target`: `b`, `metadata`: {`weight`: 2.5}}]}} | a-b:2.5
{`nodes`: [{`name`: `a`}, {`name`: `b`}], `links`: [{`source`: `a`, `target`: `b`, `value`: 2.5}]} | a-b:2.5
{`nodes`: [{`name`: `a`}, {`name`: `b`}], `links`: [{`source`: {`index`: 0}, `target`: {`index`: 1}, `value`: 2.5}]} | a-b:2.5
{`nodes`: [{`id`: `a`}, {`id`: `b`}], `adjacency`: [[{`id`: `b`, `weight`: 2.5}], [{`id`: `a`, `weight`: 2.5}]]} | a-b:2.5
{`nodes`: [`a`, `b`], `edges`: [[`a`, `b`, {`weight`: 2.5}]]} | a-b:2.5
{`edges`: [{`from`: `a`, `to`: `b`, `weight`: `2.5`}]} | a-b:2.5
[~  {~`Source`: `a`, `Target`: `b`, `Weight`: 2.5}~] | a-b:2.5
[[`a`, `b`, 2.5]] | a-b:2.5
{`source`: `a`, `target`: `b`, `weight`: 2.5}~{`source`: `b`, `target`: `c`, `weight`: 1}~ | a-b:2.5 b-c:1
""")
  void everyLayoutGivesTheSameEdge(String text, String edges) {
    assertThat(Texts.edges(text, Texts.WEIGHTS)).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
{`multigraph`: false, `nodes`: [{`id`: 2}, {`id`: 0}, {`id`: 1}], `links`: [{`source`: 0, `target`: 1}, {`source`: 0, `target`: 2}]} | 0-2 1-2
{`multigraph`: false, `nodes`: [{`id`: 2}, {`id`: 0}, {`id`: 1}], `links`: [{`source`: 2, `target`: 0}, {`source`: 0, `target`: 1}]} | 0-1 0-2
{`multigraph`: false, `nodes`: [{`id`: 2}, {`id`: 0}, {`id`: 1}], `edges`: [{`source`: 0, `target`: 1}, {`source`: 0, `target`: 2}]} | 0-1 0-2
{`nodes`: [{`id`: 2}, {`id`: 0}, {`id`: 1}], `links`: [{`source`: 0, `target`: 1}, {`source`: 0, `target`: 2}]} | 0-1 0-2
{`multigraph`: false, `nodes`: [{`id`: `0`}, {`id`: `2`}, {`id`: `1`}], `links`: [{`source`: 0, `target`: 1}]} | 0-2
{`nodes`: [{`id`: `a`}, {`id`: `b`}, {`id`: `c`}], `links`: [{`source`: 0, `target`: 1}, {`source`: 1, `target`: 2}]} | a-b b-c
{`nodes`: [{`id`: 1}, {`id`: 2}, {`id`: 3}], `links`: [{`source`: 0, `target`: 1}, {`source`: 1, `target`: 2}]} | 1-2 2-3
""")
  void linksGoByIdOrByPosition(String text, String edges) {
    assertThat(Texts.edges(text, Texts.PLAIN)).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
{`nodes`: [{`id`: 0}, {`id`: 1}, {`id`: 3}], `links`: [{`source`: 0, `target`: 1}, {`source`: 1, `target`: 2}]} | --format node-index
{`nodes`: [{`id`: 0}, {`id`: 1}, {`id`: 2}], `links`: [{`source`: 0, `target`: 3}]} | '3', which is not among
[[0, 1, 5], [1, 0, 2], [5, 2, 0]] | rows of a matrix
[{`worker`: `a`, `job`: `b`}] | --source-column
{`a`: [`b`]} | no other JSON
{`links`: [], `edges`: []} | both
{`graphs`: [{`edges`: []}, {`edges`: []}]} | several graphs
""")
  void doubtIsRefused(String text, String cause) {
    Texts.assertRefused("stdin", text, Texts.PLAIN).hasMessageContaining(cause);
  }

  @Test
  void flagsSettleWhatTheEndsMean(@TempDir Path folder) throws IOException {
    String positions =
        "{`multigraph`: false, `nodes`: [{`id`: 2}, {`id`: 0}, {`id`: 1}], `links`: [{`source`: 0,"
            + " `target`: 1}, {`source`: 0, `target`: 2}]}";
    assertThat(Texts.edges(positions, Texts.PLAIN.withIds())).isEqualTo("0-1 0-2");
    Path file =
        Files.writeString(
            folder.resolve("a.json"), positions.replace("links", "edges").replace('`', '"'));
    assertThat(Cli.run("solve", file, "--format", "node-index", "--f", "d", "--json").out())
        .contains("[\"2\",\"0\"]", "[\"2\",\"1\"]");
    Files.writeString(file, "[{\"worker\": \"a\", \"job\": \"b\"}]");
    assertThat(
            Cli.run("info", file, "--source-column", "worker", "--target-column", "job", "--json")
                .out())
        .contains("{\"vertices\":2,\"edges\":1}");
  }
}
