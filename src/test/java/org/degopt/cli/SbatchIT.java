package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What degopt asks of sbatch, seen by a mock of it. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SbatchIT {
  private static final String MOCK =
      """
      #!/bin/sh
      case "$*" in *afterany:41*) job=report id=42 ;; *) job=array id=41 ;; esac
      { printf '%s\\n' "$@"; env | grep ^SBATCH_; } >"$(dirname "$0")/$job"
      if [ "$REFUSE" = $job ]; then echo 'sbatch: error: QOSMaxSubmitJobPerUserLimit' >&2; exit 1; fi
      cat >/dev/null
      echo 'sbatch: 2 warnings' >&2
      echo "$id$CLUSTER"
      """;

  @TempDir Path folder;

  private Cli submit(Map<String, String> environment, String options) throws Exception {
    assertThat(Files.writeString(folder.resolve("sbatch"), MOCK).toFile().setExecutable(true))
        .isTrue();
    List<Object> words =
        new ArrayList<>(List.of("bench", "smoke", "--out", folder.resolve("out"), "--slurm", 3));
    Cli.words(options).forEach(word -> words.addAll(List.of("--sbatch", word)));
    ProcessBuilder command = Launcher.command(words.toArray());
    command.environment().putAll(environment);
    command.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    return Launcher.finish(command.start());
  }

  private List<String> seen(String job) throws Exception {
    return Files.readAllLines(folder.resolve(job));
  }

  @Test
  void eachOptionReachesTheJobsThatItIsFor() throws Exception {
    Cli run =
        submit(
            Map.of("SBATCH_ARRAY_INX", "1-9", "SBATCH_WAIT", "1", "SBATCH_ACCOUNT", "maths"),
            "-p short -Ha1-3%2 --dep=afterok:7 --mem-per-cpu 2G --cpus-per-gpu=2 -G1 -t 0:02:30"
                + " -Q");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(seen("array"))
        .contains("--partition=short", "--hold", "--array=1-3%2", "--dependency=afterok:7")
        .contains("--mem-per-cpu=2G", "--time=0:02:30", "SBATCH_ACCOUNT=maths")
        .noneMatch(word -> word.matches("--(mem=.*|cpus-per-task.*|quiet)|SBATCH_WAIT.*"));
    assertThat(seen("report"))
        .filteredOn(word -> !word.startsWith("--output="))
        .containsExactlyInAnyOrder(
            "--parsable",
            "--job-name=degopt-report",
            "--dependency=afterany:41",
            "--mem=512",
            "--time=3",
            "--partition=short",
            "SBATCH_WAIT=1",
            "SBATCH_ACCOUNT=maths");
  }

  @Test
  void theReportGoesToTheClusterThatTookTheShards() throws Exception {
    assertThat(submit(Map.of("CLUSTER", ";west"), "-M east,west").exit()).isZero();
    assertThat(seen("array")).contains("--clusters=east,west");
    assertThat(seen("report"))
        .contains("--clusters=west", "--time=5")
        .doesNotContain("--clusters=east,west");
  }

  @Test
  void aRefusedReportLeavesTheIdOfTheShards() throws Exception {
    Cli run = submit(Map.of("CLUSTER", ";west", "REFUSE", "report"), "");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err())
        .contains("job 41", "QOSMax", "--report-only", "scancel --clusters=west 41");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--array=0-2", "-a 1,4", "--wrap=true", "--test"})
  void nothingIsSubmittedWithAnOptionThatWouldLoseTheCampaign(String options) throws Exception {
    assertThat(submit(Map.of(), options).exit()).isEqualTo(2);
    assertThat(folder.toFile().list()).containsExactly("sbatch");
  }
}
