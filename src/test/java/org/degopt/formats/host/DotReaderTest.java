package org.degopt.formats.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DotReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
strict graph { a -- b [weight=1]; b -- a [weight=5]; b -- c [weight=2] } | a-b:5 b-c:2
strict graph { a -- b [weight=2]; edge [weight=7]; b -- a; a -- c } | a-b:2 a-c:7
strict graph { a -- b [key=1, weight=3]; a -- b [key=2, weight=4] } | a-b:3
strict digraph { a -> b [weight=1]; a -> b [weight=2]; b -> a [weight=2] } | a-b:2
graph { a -- b [key=k, weight=1]; b -- a [key=k, weight=2] } | a-b:2
graph { subgraph s { edge [weight=4]; a -- b } edge [weight=9]; subgraph s { c -- d } } | a-b:4 c-d:4
graph { subgraph s { a } edge [weight=9]; subgraph s { c -- d } } | c-d:9
graph { subgraph s { a } subgraph t { subgraph s { e } } x -- subgraph s { b } [weight=2] } | a-x:2 b-x:2
""")
  void edgesAndDefaultsAreThoseOfGraphviz(String text, String edges) {
    assertThat(Texts.edges(text, Texts.WEIGHTS)).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
graph { a -- b [weight=1]; a -- b [weight=2] } | different weights
strict digraph { a -> b [weight=1]; b -> a [weight=2] } | different weights
""")
  void parallelEdgesStayApart(String text, String cause) {
    Texts.assertRefused("stdin", text, Texts.WEIGHTS).hasMessageContaining(cause);
  }
}
