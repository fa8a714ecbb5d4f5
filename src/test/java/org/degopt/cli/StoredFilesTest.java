package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users stored with an earlier release must open in this one. */
class StoredFilesTest {
  private static final Path STORED = Path.of("testdata/stored/1");

  @Test
  void anAnswerStillVerifies() {
    assertThat(
            Cli.run(
                    "verify",
                    "testdata/formats/bowtie.csv",
                    "--weights",
                    "--allow",
                    "0..2",
                    "--json",
                    "--solution",
                    STORED.resolve("answer.json"))
                .get("proven_optimal"))
        .isEqualTo("true");
  }

  @Test
  void anInstanceStillSolves() {
    assertThat(Cli.run("solve", STORED.resolve("instance.json"), "--json").get("value"))
        .isEqualTo("-1.5");
  }

  @Test
  void resultsOfAnotherVersionStillGiveTheirReport(@TempDir Path folder) throws IOException {
    for (String file : List.of("campaign.json", "runs.jsonl")) {
      Files.writeString(
          folder.resolve(file),
          Files.readString(STORED.resolve(file)).replace("\"1.0.0\"", "\"0.9\""));
    }
    Cli report =
        Cli.run(
            "bench",
            STORED.resolve("suite.json"),
            "--threads",
            "1",
            "--out",
            folder,
            "--report-only",
            "--json");
    assertThat(report.json().at("/solvers/0/proven").asInt()).isEqualTo(2);
    assertThat(Cli.run("bench", folder, "--report-only", "--json").json().get("solvers"))
        .isEqualTo(report.json().get("solvers"));
    assertThat(
            Cli.run("bench", STORED.resolve("suite.json"), "--threads", "1", "--out", folder).err())
        .contains("versions changed", "--report-only");
  }
}
