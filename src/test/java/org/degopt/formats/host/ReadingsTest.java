package org.degopt.formats.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.degopt.Fixtures;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a b c~b c~c~                                  | a-b a-c b-c | adjacency lists
          a: b, c~b: [c]~c:~                            | a-b a-c b-c | adjacency lists
          a -> b c~b -> c~                              | a-b a-c b-c | adjacency lists
          1 2 3 4~2 1 3 4~3 1 2 4~4 1 2 3~              | 1-2 1-3 1-4 2-3 2-4 3-4 | adjacency lists
          (0, 0),(0, 1),{}~(0, 1),(1, 1),{}~            | (0, 0)-(0, 1) (0, 1)-(1, 1) | ``
          0,a,x~1,b,x~                                  | a-x b-x     | from column 2 to column 3
          id,parent,length~1,2,7~2,3,7~3,4,7~           | 1-2 2-3 3-4 | from 'id' to 'parent'
          from to~1 a b~2 b c~                          | a-b b-c     | ``
          ,V1,V2,V3~1,0,1,0~2,1,0,1~3,0,1,0~            | 1-2 2-3     | adjacency matrix
          paper,1,2~7,5,~9,,4~                          | 1-7 2-9     | biadjacency
          0 1 0~0 0 1~1 0 0~                            | 1-2 1-3 2-3 | directions were ignored
          `# Directed graph~1 2~2 3~`                   | 1-2 2-3     | directions were ignored
          digraph { a -> b -> c }                       | a-b b-c     | directions were ignored
          """)
  void takesTheReadingThatIsClearlyMeant(String text, String edges, String note) {
    HostFile file = HostReaderTest.read("a", text, false);
    assertThat(String.join(" ", Fixtures.namedEdges(file.host()))).isEqualTo(edges);
    assertThat(String.join("\n", file.notes())).contains(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4 1 3~2 0 5~3 2 2~                  | --format biadjacency
          name,room,floor~Ann,1,2~Bo,3,4~     | --format matrix
          n,paper,judge,cost~1,7,5,1~2,7,6,1~3,8,5,1~ | --source-column 2 --target-column 3
          ,x,y~a,1,2~b,3,5~Mean,2,3.5~        | --totals
          0 1 2~3 0 4~5 6 0~                  | --merge
          ,x,y,z~a,ask,2,7~b,4,3,1~c,1,2,5~   | line 2: expected a number
          a: b(3) c(4)~b: c(1)~               | weights
          """)
  void refusesWithTheFlagThatSettlesIt(String text, String flag) {
    assertThatThrownBy(() -> HostReaderTest.read("a", text, true))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(flag);
  }

  @Test
  void twoModeGivesEachVertexOfADirectedGraphBothDegrees() {
    Host host =
        HostReaderTest.read(
                "a",
                "digraph { a -> b -> c -> c }".getBytes(UTF_8),
                ReadOptions.DEFAULT.toBuilder().twoMode(true).build())
            .host();
    assertThat(Fixtures.names(host)).containsExactly("La", "Lb", "Lc", "Ra", "Rb", "Rc");
    assertThat(Fixtures.namedEdges(host)).containsExactly("La-Rb", "Lb-Rc", "Lc-Rc");
  }
}
