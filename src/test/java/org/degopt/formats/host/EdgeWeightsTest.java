package org.degopt.formats.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgeWeightsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
<gexf><graph><attributes class='edge'><attribute id='0' title='value'/></attributes><nodes><node id='a'/><node id='b'/><node id='c'/></nodes><edges><edge source='a' target='b'><attvalues><attvalue for='0' value='100'/></attvalues></edge><edge source='b' target='c' weight='5'><attvalues><attvalue for='0' value='2'/></attvalues></edge></edges></graph></gexf> | a-b:1 b-c:5
graph { a -- b [value=100]; b -- c [weight=5] } | a-b:1 b-c:5
graph { a -- b [value=100]; b -- c [value=5] } | a-b:100 b-c:5
graph { a -- b [weight=``]; b -- c [weight=5] } | a-b:1 b-c:5
graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 1 ] edge [ source 1 target 2 value 3 ] ] | 1-2:3
""")
  void oneAttributeWeighsTheWholeFile(String text, String edges) {
    assertThat(Texts.edges(text, Texts.WEIGHTS)).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ]~edge [ source 1 target 2 value 9 ]~edge [ source 2 target 3 weight 1 ] ] | line 2: this edge has no weight
graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 cost 9 ] ] | --weight-column ('cost')
""")
  void attributesAreNeverMixed(String text, String cause) {
    Texts.assertRefused("stdin", text, Texts.WEIGHTS).hasMessageContaining(cause);
  }
}
