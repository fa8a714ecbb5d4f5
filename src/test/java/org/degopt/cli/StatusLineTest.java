package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatusLineTest {
  @ParameterizedTest
  @CsvSource({
    "3 s  value 120  bound 4567, 26, 3 s  value 120  bound 4567",
    "3 s  value 120  bound 4567, 25, 3 s  value 120",
    "3 s  value 120  bound 4567, 2, 3",
    "1/2  東京大阪, 12, 1/2",
    "12345, 4, ''"
  })
  void whatDoesNotFitIsLeftOutWhole(String text, int columns, String expected) {
    assertThat(StatusLine.fit(text, columns)).isEqualTo(expected);
  }

  @Test
  void aClosedLineStaysClear() {
    StringWriter screen = new StringWriter();
    StatusLine line = new StatusLine(new PrintWriter(screen));
    line.show("before", 80);
    line.close();
    line.show("after", 80);
    assertThat(screen.toString()).endsWith("before\r\r\033[K");
  }
}
