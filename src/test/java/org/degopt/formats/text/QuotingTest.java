package org.degopt.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.degopt.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuotingTest {
  @ParameterizedTest
  @ValueSource(strings = {"😀", "e\u0301", "🇩🇪", "👩\u200d🔬"})
  void aCutKeepsACharacterWholeOrLeavesItOut(String character) {
    for (int room = 0; room <= character.length(); room++) {
      assertThat(Quoting.start("ab" + character + "cd", 2 + room))
          .isEqualTo(room < character.length() ? "ab" : "ab" + character);
    }
  }

  @Test
  void halfACharacterIsNotPrintable() {
    assertThat(Quoting.printable("😀" + "😀".charAt(0))).isEqualTo("😀?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps", "opb", "minizinc", "cpsat"})
  void anExportCutsALongNameBeforeItsEmoji(String target, @TempDir Path folder) throws IOException {
    String start = "a".repeat(59);
    Path host = folder.resolve("emoji.csv");
    Files.writeString(host, "source,target\n" + start + "😀zz,b\nb,Müller\n");
    Path out = folder.resolve("model");
    assertThat(Cli.run("export", host, "--f", "d", "--to", target, "--out", out).exit()).isZero();
    assertThat(out).content(UTF_8).contains("'" + start + "...'", "Müller");
  }
}
