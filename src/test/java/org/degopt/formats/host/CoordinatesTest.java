package org.degopt.formats.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.degopt.formats.text.Positions;
import org.degopt.graph.Host;
import org.degopt.graph.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoordinatesTest {
  private static Host read(String extension, String text) {
    return Texts.read("g." + extension, text, Texts.PLAIN).host();
  }

  /** In each file, the second vertex is 3 to the right of the first, and 4 above it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
          tsp     | DIMENSION: 2~EDGE_WEIGHT_TYPE: EUC_2D~NODE_COORD_SECTION~2 4 5~1 1 1~EOF
          tsp     | DIMENSION: 2~EDGE_WEIGHT_TYPE: GEO~NODE_COORD_SECTION~1 -2 0.30~2 2 3.30~EOF
          tsp     | DIMENSION: 2~EDGE_WEIGHT_TYPE: EXPLICIT~EDGE_WEIGHT_FORMAT: UPPER_ROW~EDGE_WEIGHT_SECTION~9~DISPLAY_DATA_SECTION~1 0 0~2 3 4~EOF
          tsp     | DIMENSION: 2~EDGE_WEIGHT_TYPE: EUC_2D~DISPLAY_DATA_SECTION~1 0 0~2 3 4~NODE_COORD_SECTION~1 0 0~2 9 9~EOF
          col     | p edge 2 1~v 2 4 5~v 1 1 1~e 1 2
          col     | p edge 2 1~d 3 L2~v 1 1 7~v 4 5 7~e 1 2
          net     | *Vertices 2~1 `a 1 2` 0 4 0.5~2 b 3 0 ellipse~*Edges~1 2
          dot     | graph { a [pos=`-1,1e0!`]; b [pos=`2,5`]; a -- b [pos=`0,0 9,9`] }
          gml     | graph [ node [ id 1 graphics [ w 9 x 0 y 4 type `x 7` ] ] node [ id 2 graphics [ center [ x 3 y 0 ] ] ] ]
          gml     | graph [ Creator `Gephi` node [ id 1 graphics [ x 0 y 0 ] ] node [ id 2 graphics [ x 3 y 4 ] ] ]
          gml     | graph [ node [ id 1 pos 0 pos 0 ] node [ id 2 pos `(np.float64(3.0), np.float64(4.0))` ] ]
          gml     | graph [ node [ id 1 Longitude 0 Latitude -2 ] node [ id 2 Longitude 3 Latitude 2 ] ]
          gexf    | <gexf xmlns:viz=`v`><graph><nodes><node id=`a`><viz:position x=`0` y=`0`/></node><node id=`b`><viz:position x=`3` y=`4` z=`1`/></node></nodes></graph></gexf>
          graphml | <graphml><key id=`i` attr.name=`x`><default>0</default></key><key id=`j` attr.name=`y`/><graph><node id=`a`><data key=`j`>0</data></node><node id=`b`><data key=`i`>3</data><data key=`j`>4</data></node></graph></graphml>
          graphml | <graphml xmlns:y=`y`><graph><node id=`a`><data key=`g`><y:Geometry x=`0` y=`4` width=`2` height=`2`/></data></node><node id=`b`><data key=`g`><y:Geometry x=`2` y=`-1` width=`4` height=`4`/></data></node></graph></graphml>
          json    | {`nodes`: [{`id`: 1, `x`: 0, `y`: 0}, {`id`: 2, `pos`: [3, 4]}], `links`: []}
          json    | {`nodes`: [{`id`: 1, `x`: 0, `y`: 4, `vy`: 0}, {`id`: 2, `fx`: 3, `fy`: 0}], `links`: []}
          json    | {`nodes`: [{`key`: 1, `attributes`: {`x`: 0, `y`: 0}}, {`key`: 2, `attributes`: {`x`: 3, `y`: 4}}], `edges`: []}
          cyjs    | {`elements`: {`nodes`: [{`data`: {`id`: `a`}, `position`: {`x`: 0, `y`: 4}}, {`data`: {`id`: `b`}, `position`: {`x`: 3, `y`: 0}}]}}
          """)
  void placesAreReadTheRightWayUp(String extension, String text) {
    Host host = read(extension, text);
    assertThat(host.positions()).hasSize(2);
    Point first = host.positions().get(0);
    Point second = host.positions().get(1);
    assertThat(second.x() - first.x()).isCloseTo(3, within(1e-9));
    assertThat(second.y() - first.y()).isCloseTo(4, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dot | graph { a [pos=left]; b [x=NaN y=1]; a -- b }
          col | p edge 2 1~v 1 70~v 9 1 1~v 2 east 1e999~e 1 2
          net | *Vertices 2~1 a ic Red~2 b 0.5~*Edges~1 2
          """)
  void coordinatesThatMakeNoSenseAreNoError(String extension, String text) {
    Host host = read(extension, text);
    assertThat(host.size()).isOne();
    assertThat(host.positions()).isEmpty();
  }

  @Test
  void aHostThatIsTooLargeToDrawKeepsNone() {
    String text = "p edge %s 0~v 1 0 0";
    assertThat(read("col", text.formatted(Positions.MAX_VERTICES)).positions()).hasSize(1);
    assertThat(read("col", text.formatted(Positions.MAX_VERTICES + 1)).positions()).isEmpty();
  }

  @Test
  void verticesThatAreSplitInTwoKeepNone() {
    ReadOptions twoMode = Texts.PLAIN.toBuilder().twoMode(true).build();
    String text = "digraph { a [pos=`0,0`]; b [pos=`1,1`]; a -> b; %s }";
    assertThat(Texts.read("g.dot", text.formatted(""), twoMode).host().positions()).hasSize(2);
    assertThat(Texts.read("g.dot", text.formatted("b -> a"), twoMode).host().positions()).isEmpty();
  }
}
