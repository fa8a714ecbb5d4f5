package org.degopt.formats.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PajekReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
*Network t~*Description `x`~*Vertices 2~*Edges~1 2 3~ | 1-2:3
*Partition p~*Vertices 2~1~2~*Network t~*Vertices 2~1 a~2 b~*Arcs~1 2 3~*Vector v~*Vertices 2~0.5~1~ | a-b:3
*Vertices 3~*Edges~1 2 3~*Partition p~*Vertices 3~1~1~2~*Edges~2 3 4~ | 1-2:3 2-3:4
*Vertices 3~*Arcs :1 `likes`~1 2 3 [1-4]~*Arcs :2 `knows`~2 3 [2]~ | 1-2:3 2-3:1
""")
  void aProjectGivesItsNetwork(String text, String edges) {
    assertThat(Texts.edges(text, Texts.WEIGHTS)).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
*Network a~*Vertices 2~*Edges~1 2~*Network b~*Vertices 2~*Edges~ | several networks
*Network a~*Vertices 2~*Edges~1 2~*Vector v~*Vertices 2~1~1~*Network b~ | several networks
""")
  void severalNetworksAreRefused(String text, String cause) {
    Texts.assertRefused("stdin", text, Texts.WEIGHTS).hasMessageContaining(cause);
  }
}
