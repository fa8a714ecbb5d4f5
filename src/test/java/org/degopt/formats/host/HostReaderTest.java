package org.degopt.formats.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.degopt.Fixtures;
import org.degopt.formats.text.Source;
import org.degopt.fuzz.RandomInstances;
import org.degopt.graph.InputException;
import org.degopt.problem.Instance;
import org.degopt.solver.BruteForce;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HostReaderTest {
  static HostFile read(String name, byte[] bytes, ReadOptions options) {
    try (HostReader reader =
        new HostReader(new Source(name, new ByteArrayInputStream(bytes)), options)) {
      return reader.only();
    }
  }

  /** Reads a text in which ~ stands for a line end. */
  static HostFile read(String name, String text, boolean weights) {
    return read(
        name, text.replace('~', '\n').getBytes(UTF_8), weights ? Texts.WEIGHTS : Texts.PLAIN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.txt   | 1 2~2 1~2 3~3 3~4 4~                              | edges   | 4 | 1-2 2-3
          a.txt   | '# From To~a b~"c d" a~e~'                        | edges   | 4 | a-b a-c d
          a.txt   | x y~1 2~2 3~                                      | edges   | 3 | 1-2 2-3
          a.txt   | 1 2 {}~2 3 {'weight': 4, 'x': 1}~                 | edges   | 3 | 1-2 2-3
          out.a   | % bip unweighted~% 2 2 3~1 1~2 1~                 | edges   | 5 | L1-R1 L2-R1
          out.a   | % bip~1 1~2 1~                                    | edges   | 3 | L1-R1 L2-R1
          out.a   | % sym~% 1 3 3~1 2~                                | edges   | 3 | 1-2
          stdin   | c hello~p edge 4 3~e 1 2~e 2 1~e 2 3~             | dimacs  | 4 | 1-2 2-3
          a.gr    | p tw 3 1~1 3~                                     | pace    | 3 | 1-3
          a.gr    | p sp 3 2~a 1 3 7~a 3 1 7~                         | dimacs  | 3 | 1-3
          a.graph | % c~4 1~~3~2~~                                    | metis   | 4 | 2-3
          stdin   | 4 4~2 4~1 3~2 4~1 3~                              | metis   | 4 | 1-2 1-4 2-3 3-4
          a.graph | 2 1 011 2~5 6 2 9~7 8 1 9~                        | metis   | 2 | 1-2
          a.mtx   | %%MatrixMarket matrix coordinate real symmetric~3 3 2~1 1 5~2 1 0~ | mtx | 3 | 1-2
          a.mtx   | %%MatrixMarket matrix coordinate pattern general~1 2 1~1 2~ | mtx | 3 | L1-R2
          a.mtx   | %%MatrixMarket matrix array integer symmetric~3 3~0~1~0~0~2~0~ | mtx | 3 | 1-2 2-3
          stdin   | DQc~                                              | graph6  | 5 | 0-2 0-4 1-3 3-4
          stdin   | :Fa@x^~                                           | sparse6 | 7 | 0-1 0-2 1-2 5-6
          """)
  void readsEachFormat(String name, String text, String format, int order, String edges) {
    HostFile file = read(name, text, false);
    assertThat(file.format()).isEqualTo(format);
    assertThat(file.host().order()).isEqualTo(order);
    assertThat(String.join(" ", Fixtures.namedEdges(file.host()))).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.col   | p edge 3 2~e 1 2~e 1 4~        | a.col: line 3: vertex 4 is outside 1..3
          a.col   | p edge 3 2~e 1 2~e 1 x~        | line 3: expected a vertex number, found 'x'
          a.col   | p edge 3 3~e 1 2~              | ends after 1 of the 3 edges
          a.col   | p edge 3 1~e 1 2~e 2 3~        | declares 1 edges, but there are 2
          a.col   | e 1 2~                         | line 1: expected the header
          a.col   | p edge 99999999999 1~e 1 2~    | past the limits
          a.graph | 3 2~2~1 3~                     | 2 of 3 vertex lines
          a.graph | 2 1~2~1~1~                     | line 4: there are more lines
          a.mtx   | %%MatrixMarket matrix coordinate real general~2 2 2~1 2 1~ | ends after 1 of the 2
          a.mtx   | %%MatrixMarket matrix coordinate real general~2 2 1~1 2~   | line 3: expected 3 numbers
          a.g6    | DQ~                            | has 3 characters, but this one has 2
          a.g6    | DQcc~                          | but this one has 4
          a.g6    | DQc~DQc~                       | several graphs
          a.txt   | 1 2~2 3~3                      | line 3: the file ends in the middle of an edge
          a.txt   | '# Nodes: 3 Edges: 3~1 2~'     | ends after 1 of the 3
          a.txt   | 1 2 3~2 3~                     | line 2: this row has 2 columns
          a.txt   | New York Boston~               | quote names
          a.txt   | 5 3~1 2~2 3~3 4~               | line 1: '5 3' may be a header
          a.txt   | ~~                             | empty
          """)
  void namesTheFileLineAndCause(String name, String text, String message) {
    assertThatThrownBy(() -> read(name, text, false))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(name + ": ")
        .hasMessageContaining(message);
  }

  @Test
  void weightsAreExactAndReadOnlyOnRequest() {
    assertThat(Fixtures.namedEdges(read("a.txt", "a b 0.1~b c -2e3~b a 0.10~", true).host()))
        .containsExactly("a-b:0.1", "b-c:-2000");
    assertThat(read("a.txt", "a b 1~b a 2~", false).host().weights()).isEmpty();
    assertThatThrownBy(() -> read("a.txt", "a b 1~b a 2~", true))
        .hasMessageContaining("different weights, 1 and 2");
    assertThatThrownBy(() -> read("a.txt", "a b~", true))
        .hasMessageContaining("line 1: this edge has no weight");
    assertThat(read("a.txt", "a b 1e-30~b c 100~", true).host().weights().orElseThrow().get(0))
        .isEqualByComparingTo("1e-30");
  }

  @Test
  void notesSayWhatWasChanged() {
    assertThat(read("a.txt", "1 2~2 1~1 2~3 3~", false).notes())
        .containsExactly(
            "merged 2 repeated or reversed edges and dropped 1 loops, leaving 1 edges on 3 vertices"
                + " (1 isolated)");
    assertThat(
            read("a.mtx", "%%MatrixMarket matrix coordinate real general~2 2 1~1 2 0.0~", false)
                .notes())
        .containsExactly("1 stored zeros count as edges");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "xz", "bzip2"})
  void unpacksByContentAndNoticesATruncatedArchive(String method) throws Exception {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new org.apache.commons.compress.compressors.CompressorStreamFactory()
            .createCompressorOutputStream(method, packed)) {
      out.write("1 2\n2 3\n".getBytes(UTF_8));
    }
    assertThat(read("stdin", packed.toByteArray(), ReadOptions.DEFAULT).host().size()).isEqualTo(2);
    assertThatThrownBy(
            () ->
                read(
                    "stdin",
                    Arrays.copyOf(packed.toByteArray(), packed.size() - 6),
                    ReadOptions.DEFAULT))
        .hasMessageContaining("damaged or cut short");
  }

  @Test
  void anInstanceFileHoldsEverything() {
    for (int seed = 0; seed < 300; seed++) {
      Instance instance = RandomInstances.generate(seed, 8);
      String text = InstanceFile.of(instance).toString();
      Instance copy = read("a.json", text.getBytes(UTF_8), ReadOptions.DEFAULT).instance();
      assertThat(Fixtures.solve(new BruteForce(), copy).value())
          .isEqualTo(Fixtures.solve(new BruteForce(), instance).value());
      assertThat(InstanceFile.of(copy)).hasToString(text);
    }
  }
}
