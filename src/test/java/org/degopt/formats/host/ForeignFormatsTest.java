package org.degopt.formats.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.HexFormat;
import org.degopt.formats.text.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForeignFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
dl n=3~format = edgelist1~data:~1 2~ | UCINET DL
DL~N 3~DATA:~0 1 0~ | UCINET DL
LEDA.GRAPH~string~int~-1~ | LEDA
(tlp `2.3`~(nodes 0 1)~) | Tulip
nodedef>name VARCHAR~a~edgedef>node1,node2~a,b~ | GDF
*Node data~ID~a~*Tie data~from to~ | VNA
<?xml version='1.0'?>~<graph label='x' xmlns='http://www.cs.rpi.edu/XGMML'/> | XGMML
<gxl><graph/></gxl> | GXL
<network>~<a b='1'/>~</network> | found <network>
<!DOCTYPE html>~<html lang='en'> | HTML
<table>~<tr><td>a</td></tr> | HTML
a pp b~b pd c d~e~ | SIF
1 Ann~2 Bo~#~1 2~ | TGF
&DI?AO?~ | digraph6
c x~p cnf 2 1~1 -2 0~ | DIMACS CNF
NAME x~ROWS~ N obj~COLUMNS~ | MPS
\\ x~Maximize~ obj: x + y~Subject To~ c: x <= 1~End~ | LP model
/* x */~max: 3x + 2y;~c1: x <= 4;~ | LP model
@prefix a: <http://example.org/> .~a:b a:c a:d .~ | Turtle
<urn:a> <urn:p> <urn:b> .~ | N-Triples
directed: false~links:~- source: a~  target: b~ | YAML
---~a: [b, c]~ | YAML
- [a, b]~- [b, c]~ | YAML
graph TD~A --> B~ | Mermaid
SECTION Graph~Nodes 2~Edges 1~E 1 2 1~END~ | STP
^#x~a 1~b {}~b 0~^ | multiline adjacency list
version https://git-lfs.github.com/spec/v1~size 12~ | Git LFS
((a,b),c);~ | Newick
n = 3;~edges = [1, 2];~ | MiniZinc
""")
  void textFormatsAreRefusedByName(String text, String cause) {
    Texts.assertRefused("stdin", text, Texts.PLAIN).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
504b03041400 | .xlsx
d0cf11e0a1b1 | .xls
504152311504 | Parquet
800495100000 | pickle
934e554d5059 | NumPy
894844460d0a | HDF5
53514c69746520666f726d6174203300 | SQLite
580a00000003 | .rds
4d41544c414220352e30204d41542d66696c65 | MATLAB
255044462d312e340a | PDF
89504e470d0a | PNG
ffd8ffe00010 | JPEG
28b52ffd0400 | zstd
3e3e706c616e61725f636f64653c3c04 | planar code
""")
  void binaryFormatsAreRefusedByName(String start, String name) {
    Source source = new Source("stdin", new ByteArrayInputStream(HexFormat.of().parseHex(start)));
    assertThatThrownBy(() -> new HostReader(source, Texts.PLAIN).only())
        .hasMessageContainingAll(name, "is not read");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
PAR1 PAR2~PAR2 PAR3~ | PAR1-PAR2 PAR2-PAR3
dl n~n m~ | dl-n m-n
max min~min st~ | max-min min-st
<a> <b>~<b> <c>~ | <a>-<b> <b>-<c>
[a] [b]~[b] [c]~ | [a]-[b] [b]-[c]
a pp 1~b pp 2~ | a-pp b-pp
set get~get put~ | get-put get-set
""")
  void edgeListsWithSuchNamesAreStillRead(String text, String edges) {
    assertThat(Texts.edges(text, Texts.PLAIN)).isEqualTo(edges);
  }
}
