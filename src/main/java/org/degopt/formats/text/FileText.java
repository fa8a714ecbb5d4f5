package org.degopt.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;

/** The decoded text of a file, which can be parsed again wherever the file has gone. */
public record FileText(String name, String text) {
  public static FileText read(Path file, Consumer<String> notes) {
    return new FileText(
        file.toString(),
        Source.read(file, source -> AtomicFile.text(source.reader()::transferTo), notes));
  }

  public Source open() {
    return new Source(name, new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  /** Parses the text, with its name and the line in any error. */
  public <T> T parse(Function<Source, T> parser, Consumer<String> notes) {
    return open().readWith(parser, notes);
  }
}
