package org.degopt.formats.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LglReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
a.lgl | # a~b~c~ | lgl | a-b a-c
a.lgl | # 1~2 5~3 4~ | lgl | 1-2 1-3
stdin | # a~b~c~ | lgl | a-b a-c
a.txt | # a~b 1~# b~c 2~# d~ | lgl | a-b b-c
a.txt | # roads~1 2~2 3~ | edges | 1-2 2-3
a.txt | # north~1 2~# south~2 3~ | edges | 1-2 2-3
a.txt | # 1~1 2~1 3~# 2~2 3~ | edges | 1-2 1-3 2-3
a.txt | # friends~a b~b c~ | edges | a-b b-c
""")
  void lglIsToldFromAnEdgeList(String name, String text, String format, String edges) {
    HostFile file = Texts.read(name, text, Texts.PLAIN);
    assertThat(file.format()).isEqualTo(format);
    assertThat(Texts.edges(file)).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
^# a~b 1.5~# b~c -2~^ | a-b:1.5 b-c:-2
""")
  void weightsAreRead(String text, String edges) {
    assertThat(Texts.edges(text, Texts.WEIGHTS)).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
^# 0~1 5~2 4~# 1~2 7~^ | --format lgl or --format edges
""")
  void doubtIsRefused(String text, String cause) {
    Texts.assertRefused("stdin", text, Texts.WEIGHTS).hasMessageContaining(cause);
  }
}
