package org.degopt.formats.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.Fixtures;
import org.degopt.cli.Cli;
import org.degopt.formats.text.Source;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class StructuredFormatsTest {
  private static final String GRAPHML =
      "<graphml>%s<graph><node id='a'/><node id='b'/>%s</graph></graphml>";

  private static HostFile read(String text, boolean weights) {
    return new HostReader(Source.of(text), weights ? Texts.WEIGHTS : Texts.PLAIN).only();
  }

  /** Each holds the path a, b, "c d" with the weights 1.5 and 2^53+1, and the isolated vertex é. */
  static Stream<Arguments> samples() {
    return Stream.of(
        Arguments.of(
            "graphml",
            """
            <?xml version="1.0"?>
            <!DOCTYPE graphml SYSTEM "absent.dtd">
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
            <key id="d0" for="edge" attr.name="Weight"><default>1.5</default></key>
            <key id="d0" for="node" attr.name="name"/>
            <graph><edge source="n1" target="n0"/>
            <node id="n0"><data key="d0">a</data></node>
            <node id="n1"><data key="d0"><![CDATA[b]]></data>
              <graph><node id="n2"><data key="d0">c d</data></node></graph></node>
            <node id="n3"><data key="d0">&#233;</data></node>
            <edge source="n1" target="n2"><data key="d0">9007199254740993</data></edge>
            </graph></graphml>
            """),
        Arguments.of(
            "gexf",
            """
            <gexf><graph><attributes class="edge"><attribute id="0" title="weight"/></attributes>
            <nodes><node id="0" label="a"/><node id="1" label="b"/><node id="2" label="c d"/><node id="3" label="é"/></nodes>
            <edges><edge source="0" target="1" weight="1.5"/>
            <edge source="1" target="2"><attvalues><attvalue for="0" value="9007199254740993"/></attvalues></edge>
            </edges></graph></gexf>
            """),
        Arguments.of(
            "gml",
            """
            Creator "someone [else]"
            graph [ directed 0 # a comment
              node [ id 7 label "a" graphics [ text "]" line [ x 1 ] ] ] node [ id 8 label "b" ]
              node [ id 9 label "c d" ] node [ id 1 label "&#233;" ]
              edge [ source 7 target 8 value 1.5 ] edge [ source 9 target 8 value 9007199254740993 ]
            ]
            """),
        Arguments.of(
            "dot",
            """
            // a comment
            strict digraph "G" { rankdir=LR; node [shape=box] /* another */
              subgraph s { edge [weight=1.5]; a:north -> {b} }
              b -> "c" + " d" [label=<<b>x</b>>, weight="9007199254740993"]
              é [label="e"];
            }
            """),
        Arguments.of(
            "pajek",
            """
            *Vertices 4
            1 "a" 0.1 0.2
            2 b
            3 "c d"
            4 "é"
            *Arcs
            1 2 1.5 c Blue
            *Edges
            3 2 9007199254740993
            """),
        Arguments.of(
            "node-link",
            """
            {"edges": [{"source": "a", "target": "b", "weight": 1.5},
                       {"source": "b", "target": "c d", "weight": 9007199254740993}],
             "graph": {"nodes": []}, "nodes": [{"id": "a"}, {"id": "b"}, {"id": "c d"}, {"id": "é"}]}
            """),
        Arguments.of(
            "matrix",
"""
;a;b;c d;é
b;1,5;0;9007199254740993;0
a;0;1,5;0;0
c d;0;9007199254740993;0;0
é;0;0;0;0
"""),
        Arguments.of(
            "matrix", "Distances\n,a,b,c d,é\na,,1.5,,\nb,,,9007199254740993,\nc d,,,,\né,,,,\n"),
        Arguments.of(
            "matrix",
"""
a b "c d" é
a 0 1.5 0 0
b 1.5 0 9007199254740993 0
"c d" 0 9007199254740993 0 0
é 0 0 0 0
"""),
        Arguments.of(
            "matrix", "a,b,c d,é\n0,1.5,0,0\n1.5,0,9007199254740993,0\n0,0,0,0\n0,0,0,0\n"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("samples")
  void everyFormatGivesTheSameHost(String format, String text) {
    for (String form : List.of(text, "\ufeff" + text.replace("\n", "\r\n"), "\n" + text + "\n\n")) {
      HostFile file = read(form, true);
      assertThat(file.format()).isEqualTo(format);
      assertThat(Fixtures.names(file.host())).containsExactlyInAnyOrder("a", "b", "c d", "é");
      assertThat(Fixtures.namedEdges(file.host()))
          .containsExactly("a-b:1.5", "b-c d:9007199254740993");
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("samples")
  void aFileWithAClosingMarkIsRefusedWhereverItIsCut(String format, String text) {
    ReadOptions options = ReadOptions.DEFAULT.toBuilder().format(Format.named(format)).build();
    int whole =
        format.matches("pajek")
            ? text.indexOf("*Arcs")
            : format.equals("matrix") ? 1 : text.strip().length();
    for (int length = 0; length < whole; length++) {
      HostReader reader = new HostReader(Source.of(text.substring(0, length)), options);
      assertThatThrownBy(reader::only).as("cut at %d", length).isInstanceOf(InputException.class);
    }
  }

  static Stream<Arguments> twoMode() {
    return Stream.of(
        Arguments.of("*Vertices 3 1\n*Matrix\n1 1\n", "1"),
        Arguments.of("graph { x [bipartite=1]; y [bipartite=0]; x -- y }", "y"),
        Arguments.of(
            "{\"nodes\": [{\"id\": 1, \"bipartite\": 1}, {\"id\": 2, \"bipartite\": 0}], \"links\":"
                + " []}",
            "2"),
        Arguments.of("person,mon,tue\nann,1,0\nbob,1,1\ncy,0,0\n", "ann bob cy"),
        Arguments.of("1 0 1 1 0\n0 0 1 0 1\n", "L1 L2"),
        Arguments.of(",1,2,3\n1,1,0,1\n2,0,1,0\n", "L1 L2"));
  }

  @ParameterizedTest
  @MethodSource
  void twoMode(String text, String left) {
    Host host = read(text, false).host();
    assertThat(host.hasSides()).isTrue();
    assertThat(IntStream.range(0, host.order()).filter(host::isLeft).mapToObj(host::name))
        .containsExactly(left.split(" ", -1));
  }

  static Stream<Arguments> edges() {
    return Stream.of(
        Arguments.of("0 1 0\n1 0 1\n0 1 0\n", "1-2 2-3"),
        Arguments.of("0 1 5\n1 2 3\n0 2 4\n", "0-1 0-2 1-2"),
        Arguments.of(",source,target\n0,5,6\n1,6,7\n", "5-6 6-7"),
        Arguments.of(
            "source,target\nsource,a\na,target\nsource,target\n",
            "a-source a-target source-target"),
        Arguments.of(
            "DIMENSION: 3\nEDGE_DATA_FORMAT: ADJ_LIST\nEDGE_DATA_SECTION\n1 2 3 -1\n-1\nEOF\n",
            "1-2 1-3"),
        Arguments.of("source,target,weight\né,a,1\ne\u0301,b,1\nc,,", "a-é b-é"),
        Arguments.of(
            "{\"nodes\": [{\"id\": 1, \"age\": NaN}, {\"id\": 2}], \"links\": [{\"source\": 1,"
                + " \"target\": 2}]}",
            "1-2"),
        Arguments.of("*vertices 3\n*arcslist\n1 2 3\n", "1-2 1-3"),
        Arguments.of("graph { {a b} -- {c; d}; -1 -- .5 }", "-1-.5 a-c a-d b-c b-d"),
        Arguments.of(
            "{\"nodes\": [{\"name\": \"x\"}, {\"name\": \"y\"}], \"links\": [{\"source\": 0,"
                + " \"target\": 1}]}",
            "x-y"),
        Arguments.of(
            "graph [ node [ id 1 label \"x\" ] node [ id 2 label \"x\" ] edge [ source 1 target 2 ]"
                + " ]",
            "1-2"));
  }

  @ParameterizedTest
  @MethodSource
  void edges(String text, String edges) {
    assertThat(Fixtures.namedEdges(read(text, false).host())).containsExactly(edges.split(" ", -1));
  }

  static Stream<Arguments> refused() {
    return Stream.of(
        Arguments.of(
            GRAPHML.formatted("", "<edge source='a' target='c'/>"), "'c', which is not among"),
        Arguments.of(GRAPHML.formatted("", "<node id='a'/>"), "declared twice"),
        Arguments.of(GRAPHML.formatted("<graph/>", ""), "several graphs"),
        Arguments.of(GRAPHML.formatted("", "\n<edge source='a'/>"), "line 2: <edge> has no target"),
        Arguments.of(GRAPHML.formatted("", "<hyperedge/>"), "hMETIS"),
        Arguments.of("graph [ node [ id 1 ] edge [ source 1 ] ]", "no 'target'"),
        Arguments.of("graph { a -- b }\ngraph { c }", "line 2: expected the file to end"),
        Arguments.of("graph { new-york -- b }", "in double quotes"),
        Arguments.of("graph " + "{".repeat(500), "nested"),
        Arguments.of("*Vertices 2\n*Edges\n1 3\n", "line 3: vertex 3 is outside 1..2"),
        Arguments.of("*Vertices 99999999999\n*Edges\n", "past the limits"),
        Arguments.of("NAME: x\nDIMENSION: 3\nEDGE_DATA_SECTION\n1 2\n", "cut short"),
        Arguments.of(",a,b,c\na,0,two,1\nb,1,0,1\nc,1,1,0\n", "line 2: expected a number"),
        Arguments.of(
            ",A,B,C\na,0,1,1\nb,1,0,1\nc,1,1,0\n", "'a' labels a row or a column but not both"),
        Arguments.of("target,weight\na,1\nb,2\nc,3\n", "a column is missing"),
        Arguments.of("{\"elements\": []}", "\"nodes\""),
        Arguments.of(",a,b,c\na,0,1,1\nb,1,0,1\n", "cut short"),
        Arguments.of(",a,b,c\na,0,1,1\nb,1,0,1\nc,1", "cut short"),
        Arguments.of("0 1 0 1 1\n1 0 1 0 0\n0 1 0 1 0\n", "cut short"),
        Arguments.of("1 0\n1 1\n0 1\n", "can be read in more than one way"));
  }

  @ParameterizedTest
  @MethodSource
  void refused(String text, String cause) {
    assertThatThrownBy(() -> read(text, false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void xmlNeverReadsAnotherFile(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "hidden");
    Path dtd = Files.writeString(folder.resolve("a.dtd"), "<!ENTITY x 'hidden'>");
    String body = GRAPHML.formatted("", "<node id='c'><data key='name'>&x;</data></node>");
    for (String doctype :
        List.of(
            "<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]>",
            "<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>")) {
      assertThatThrownBy(() -> read(doctype + body, false))
          .isInstanceOf(InputException.class)
          .hasMessageNotContaining("hidden");
    }
  }

  @Test
  void everySampleIsTheSameBowtie() throws IOException {
    try (Stream<Path> samples = Files.list(Path.of("testdata/formats"))) {
      for (Path sample : samples.toList()) {
        assertThat(Cli.run("info", sample, "--json").out())
            .as(sample.toString())
            .contains("{\"vertices\":6,\"edges\":6}", "\"isolated_vertices\":1");
        if (!sample.toString().matches(".*(g6|hcp)")) {
          assertThat(
                  Cli.run("solve", sample, "--weights", "--allow", "0..1", "--json").get("value"))
              .as(sample.toString())
              .isEqualTo("5.5");
        }
      }
    }
  }

  @Test
  void namesThatLookAlikeGetANote() {
    assertThat(read("source,target\nAnn,Bo\nann.,Bo\n", false).notes())
        .contains("'Ann' and 'ann.' look alike, but are two vertices");
  }
}
