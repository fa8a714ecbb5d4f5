package org.degopt.formats.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
<graphml xmlns:y='y'><key id='n' for='node' attr.name='name'/><graph><node id='n0'><data key='g'><y:ShapeNode><y:NodeLabel>Oak<y:LabelModel><y:Smart/></y:LabelModel></y:NodeLabel></y:ShapeNode></data></node><node id='n1'/><edge source='n0' target='n1'/></graph></graphml> | Oak-n1
<graphml xmlns:y='y'><key id='n' for='node' attr.name='name'/><graph><node id='n0'><data key='g'><y:ShapeNode><y:NodeLabel hasText='false'/><y:NodeLabel>Old~Oak</y:NodeLabel><y:NodeLabel>2</y:NodeLabel></y:ShapeNode></data></node><node id='n1'/><edge source='n0' target='n1'/></graph></graphml> | Old Oak-n1
<graphml xmlns:y='y'><key id='n' for='node' attr.name='name'/><graph><node id='n0'><data key='g'><y:ShapeNode><y:Label><y:Label.Text><![CDATA[Oak]]></y:Label.Text></y:Label></y:ShapeNode></data></node><node id='n1'/><edge source='n0' target='n1'/></graph></graphml> | Oak-n1
<graphml xmlns:y='y'><key id='n' for='node' attr.name='name'/><graph><node id='n0'><data key='n'>Elm</data><data key='g'><y:ShapeNode><y:NodeLabel>Oak</y:NodeLabel></y:ShapeNode></data></node><node id='n1'/><edge source='n0' target='n1'/></graph></graphml> | Elm-n1
""")
  void yedLabelsAreNames(String text, String edges) {
    assertThat(Texts.edges(text, Texts.PLAIN)).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
<gexf><graph><attributes class='edge'><attribute id='0' title='weight'/></attributes><nodes><node id='a'/><node id='b'/><node id='c'/></nodes><edges><edge source='a' target='b'><attvalues><attvalue for='0' value='1'/></attvalues><attvalues><attvalue for='0' value='2'/></attvalues></edge></edges></graph></gexf> | changes over time
""")
  void aWeightThatChangesIsRefused(String text, String cause) {
    Texts.assertRefused("stdin", text, Texts.WEIGHTS).hasMessageContaining(cause);
  }
}
