package org.degopt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.degopt.formats.text.JsonInput;

/** The outcome of one command line, run in this JVM. */
public record Cli(int exit, String out, String err) {
  public static Cli run(Object... arguments) {
    return piping("", arguments);
  }

  public static Cli piping(String input, Object... arguments) {
    return with(Toolkit.BUILT_IN, input, arguments);
  }

  /** Runs a line that is split as a shell would split it. */
  public static Cli line(String line) {
    return run(words(line).toArray());
  }

  public static List<String> words(String line) {
    return Pattern.compile("'([^']*)'|(\\S+)")
        .matcher(line)
        .results()
        .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
        .toList();
  }

  static Cli with(Toolkit toolkit, String input, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
    int exit =
        Main.run(
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
            terminal,
            toolkit);
    return new Cli(exit, out.toString(), err.toString());
  }

  /** Returns standard output, which must be one JSON object. */
  public JsonNode json() {
    assertThat(out).as(err).hasLineCount(1);
    return JsonInput.object(out);
  }

  public String get(String key) {
    return json().path(key).asText();
  }
}
