package org.degopt.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.degopt.Fixtures;
import org.degopt.expression.Expression;
import org.degopt.formats.answer.OpenSolution;
import org.degopt.formats.host.Format;
import org.degopt.formats.host.HostReader;
import org.degopt.formats.host.ReadOptions;
import org.degopt.formats.objective.Objective;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.junit.jupiter.api.Test;

/**
 * Any bytes get an answer or an InputException from each parser. {@link #fuzzerTestOneInput} is the
 * target for Jazzer, as docs/architecture.md describes; the tests replay what it has found, and
 * damage the samples at random.
 */
public class ParserFuzzTest {
  private static final Instance PATH = Instance.on(Fixtures.host("path:4")).f(d -> d).build();

  /** The first byte picks the parser, and whether weights are read. */
  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    if (data.length == 0) {
      return;
    }
    int choice = (data[0] & 0x7f) % (Format.values().length + 5) - 5;
    Source source = new Source("fuzz", new ByteArrayInputStream(data, 1, data.length - 1));
    String text = new String(data, 1, data.length - 1, UTF_8);
    try {
      switch (choice) {
        case -5 -> Expression.parse(text).at(new Expression.Variables(2, 3, 5, 1, 5));
        case -4 -> IntegerSet.parse(text);
        case -3 -> {
          if (data[0] < 0) {
            functions(text);
          } else {
            Numbers.list(text);
          }
        }
        case -2 -> OpenSolution.of(source).on(PATH.host(), false, note -> {}).audit(PATH);
        default ->
            new HostReader(
                    source,
                    ReadOptions.DEFAULT.toBuilder()
                        .format(choice < 0 ? null : List.of(Format.values()).get(choice))
                        .weights(data[0] < 0)
                        .build())
                .only();
      }
    } catch (InputException refused) {
      assertThat(refused.getMessage()).isNotBlank();
    }
  }

  private static void functions(String table) throws IOException {
    Path file = Files.writeString(Files.createTempFile("degopt-fuzz", ".txt"), table);
    try {
      assertThat(
              new Objective(Map.of(Objective.Flag.FUNCTIONS, file.toString()))
                  .compile(note -> {})
                  .apply(HostReader.read("path:4", ReadOptions.DEFAULT)))
          .isNotNull();
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void damagedSamplesNeverCrashAParser() throws IOException {
    Random random = new Random(1);
    List<Path> samples;
    try (Stream<Path> files = Files.list(Path.of("testdata/formats"))) {
      samples = files.sorted().toList();
    }
    assertThat(samples).isNotEmpty();
    for (Path sample : samples) {
      byte[] whole = ("\4" + Files.readString(sample)).getBytes(UTF_8);
      for (int round = 0; round < 150; round++) {
        byte[] damaged =
            Arrays.copyOf(
                whole, whole.length - random.nextInt(2) * random.nextInt(whole.length - 1));
        damaged[1 + random.nextInt(damaged.length - 1)] = whole[random.nextInt(whole.length)];
        damaged[0] = (byte) (random.nextBoolean() ? 4 : random.nextInt());
        assertThatCode(() -> fuzzerTestOneInput(damaged))
            .as(new String(damaged, UTF_8))
            .doesNotThrowAnyException();
      }
    }
  }
}
