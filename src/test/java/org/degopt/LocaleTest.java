package org.degopt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.degopt.problem.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command sets its own locale. The library may not, so it must never consult it. */
class LocaleTest {
  private static final Path SOURCES = Path.of("src/main/java/org/degopt");
  private static final List<String> FOR_THE_COMMAND_ONLY =
      List.of("cli", "bench", "fuzz", "theorems");
  private static final Pattern LOCAL =
      Pattern.compile(
          "(?s)(?=.*\\bformat(ted)?\\().*%[\\d$,.+-]*[dfeg]|.*to(Lower|Upper)Case\\(\\)");

  @Test
  void aMessageAndADrawingHaveTheSameDigitsInArabic(@TempDir Path folder) throws IOException {
    Locale before = Locale.getDefault(Locale.Category.FORMAT);
    Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag("ar-EG"));
    try {
      assertThatThrownBy(() -> Degopt.builtIn("K123456789012"))
          .hasMessageContaining("123456789012");
      Path picture = folder.resolve("k3.svg");
      Problem.read("K3", Options.of("--f", "d")).solve(Settings.DEFAULT).draw(picture);
      assertThat(Files.readString(picture)).contains("degree 2", "<circle cx='85'");
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, before);
    }
  }

  @Test
  void noStatementOfTheLibraryFormatsByTheDefaultLocale() throws IOException {
    List<String> offenders = new ArrayList<>();
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (FOR_THE_COMMAND_ONLY.stream().map(SOURCES::resolve).noneMatch(file::startsWith)) {
          Stream.of(Files.readString(file).split(";\\R", -1))
              .filter(code -> LOCAL.matcher(code).lookingAt() && !code.contains("Locale.ROOT"))
              .forEach(code -> offenders.add(file + ": " + code.strip()));
        }
      }
    }
    assertThat(offenders).as("write %s for a number, or give Locale.ROOT").isEmpty();
  }
}
