package org.degopt.formats.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.degopt.formats.text.Source;
import org.degopt.graph.Host;
import org.junit.jupiter.api.Test;

class Graph6ReaderTest {
  @Test
  void everyFirstByteIsGraph6() {
    for (int order = 0; order <= 62; order++) {
      int pairs = order * (order - 1) / 2;
      // The bits 111100 are a brace, 011100 a bracket and 000000 a question mark.
      for (String filling : List.of("{", "[", "?")) {
        String line = (char) (63 + order) + filling.repeat(pairs / 6) + (pairs % 6 == 0 ? "" : "?");
        int size = pairs / 6 * Integer.bitCount(filling.charAt(0) - 63);
        for (String text : List.of(line, line + "\n" + line + "\r\nA_\n")) {
          Host host = new HostReader(Source.of(text), Texts.PLAIN).first().host();
          assertThat(host.order() + " " + host.size()).as(text).isEqualTo(order + " " + size);
        }
      }
    }
  }

  @Test
  void aDamagedLineIsReportedAsGraph6() {
    Texts.assertRefused("a.g6", "{hCGG~", Texts.PLAIN).hasMessageContaining("for 60 vertices");
    Texts.assertRefused("stdin", "{" + "?".repeat(295) + "~DQ~", Texts.PLAIN)
        .hasMessageContaining("line 2: a graph6 line for 5 vertices");
  }
}
