package org.degopt.formats.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.degopt.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GmlReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
M&uuml;ller | Müller
&Eacute;&szlig;&alpha;&euro;&apos; | Éßα€'
&#233;&#xE9;&#x1F600; | éé😀
&amp;uuml; | &uuml;
R&D; &nosuch; &#9999999; | R&D; &nosuch; &#9999999;
""")
  void entitiesAreDecodedOnce(String label, String name) {
    assertThat(
            Fixtures.names(
                Texts.read("stdin", "graph [ node [ id 1 label `" + label + "` ] ]", Texts.PLAIN)
                    .host()))
        .containsExactly(name);
  }
}
