package org.degopt.formats.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.Assertions;
import org.degopt.Fixtures;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;

/** Reads hosts from strings in which ~ stands for a line end and ` for a double quote. */
final class Texts {
  static final ReadOptions PLAIN = ReadOptions.DEFAULT;
  static final ReadOptions WEIGHTS = ReadOptions.DEFAULT.toBuilder().weights(true).build();

  private Texts() {}

  static Source source(String name, String text) {
    return new Source(
        name, new ByteArrayInputStream(text.replace('~', '\n').replace('`', '"').getBytes(UTF_8)));
  }

  static HostFile read(String name, String text, ReadOptions options) {
    return new HostReader(source(name, text), options).only();
  }

  static String edges(HostFile file) {
    return String.join(" ", Fixtures.namedEdges(file.host()));
  }

  static String edges(String text, ReadOptions options) {
    return edges(read("stdin", text, options));
  }

  static AbstractThrowableAssert<?, ?> assertRefused(
      String name, String text, ReadOptions options) {
    return Assertions.assertThatThrownBy(() -> read(name, text, options))
        .isInstanceOf(InputException.class);
  }
}
