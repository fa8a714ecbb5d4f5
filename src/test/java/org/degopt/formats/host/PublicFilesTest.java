package org.degopt.formats.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.degopt.Fixtures;
import org.degopt.Outside;
import org.degopt.graph.Graph;
import org.degopt.graph.Host;
import org.junit.jupiter.api.Test;

class PublicFilesTest {
  @Test
  void everyFileHasItsPublishedSize() throws IOException {
    for (String[] row : Outside.sharedTable("files.tsv")) {
      try (HostReader reader =
          HostReader.open(
              Outside.shared(row[0]).toString(),
              ReadOptions.DEFAULT,
              InputStream.nullInputStream())) {
        Host host = reader.first().host();
        assertThat(host.order() + " " + host.size()).as(row[0]).isEqualTo(row[1] + " " + row[2]);
        Matcher many = Pattern.compile("(\\d+) graphs, one a line").matcher(row[3]);
        assertThat(1 + Stream.generate(reader::next).takeWhile(Objects::nonNull).count())
            .as(row[0])
            .isEqualTo(many.find() ? Long.parseLong(many.group(1)) : 1);
      }
    }
  }

  @Test
  void theBuiltInKarateClubIsZacharys() {
    Graph published = Fixtures.host(Outside.shared("graphs/karate.graph").toString()).graph();
    assertThat(Fixtures.host("named:karate").graph().subgraph(e -> true))
        .isEqualTo(published.subgraph(e -> true));
  }
}
