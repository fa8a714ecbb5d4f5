package org.degopt.formats.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.degopt.graph.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimacsReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
p edge 3 2~d 2 L2~v 0.0 0.0~v 1 1~v 2 2~x MINLENGTH 0.1~n 1 5~e 1 2~e 2 3~ | 1-2 2-3
p max 3 2~n 1 s~n 3 t~a 1 2 4~a 2 3 5~ | 1-2 2-3
""")
  void optionalLinesAreSkipped(String text, String edges) {
    assertThat(Texts.edges(text, Texts.PLAIN)).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
p min 2 1~n 1 4~a 1 2 0 4 7~ | minimum-cost flow
""")
  void flowProblemsWithCostsAreRefused(String text, String cause) {
    Texts.assertRefused("stdin", text, Texts.WEIGHTS).hasMessageContaining(cause);
  }

  @Test
  void aBareFirstLineGivesTheCountsIfTheyFit() {
    HostFile file = Texts.read("a.gr", "4 2~1 2~2 3~", Texts.PLAIN);
    assertThat(file.host().order()).isEqualTo(4);
    assertThat(Texts.edges(file)).isEqualTo("1-2 2-3");
    Texts.assertRefused("a.gr", "4 3~1 2~2 3~", Texts.PLAIN).hasMessageContaining("--header");
    assertThat(
            Texts.edges(
                Texts.read("a.gr", "4 2~1 2~2 3~", Texts.PLAIN.toBuilder().header(false).build())))
        .isEqualTo("1-2 2-3 2-4");
  }

  @Test
  void anAssignmentProblemHasSides() {
    Host host = Texts.read("a", "p asn 3 2~n 2~a 2 1 4~a 2 3 5~", Texts.WEIGHTS).host();
    assertThat(IntStream.range(0, 3).filter(host::isLeft).mapToObj(host::name))
        .containsExactly("2");
  }
}
