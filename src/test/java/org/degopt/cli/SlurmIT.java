package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.degopt.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Needs a running Slurm, which .ci/slurm provides, so it runs only with -Ddegopt.slurm=true. */
@org.junit.jupiter.api.condition.EnabledIfSystemProperty(
    named = "degopt.slurm",
    matches = "true",
    disabledReason = "needs a running Slurm")
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SlurmIT {
  private static Cli bench(Path out, String more) throws Exception {
    List<Object> words = new ArrayList<>(List.of("bench", "smoke", "--out", out));
    words.addAll(
        Cli.words(
            "--solvers auto,scip:plain --time-limit 30 --threads 1 --memory-limit 700 " + more));
    return Launcher.run(words.toArray());
  }

  @Test
  void aShardedCampaignGivesTheRowsOfALocalOne(@TempDir Path folder) throws Exception {
    Path local = folder.resolve("local");
    Path cluster = folder.resolve("it's 100%j $HOME `id`");
    assertThat(bench(local, "").exit()).isZero();
    Cli submitted =
        bench(
            cluster, "--slurm 3 --sbatch=--mem-per-cpu=1300 --sbatch=-a1-3%2 --sbatch=-dsingleton");
    assertThat(submitted.exit()).as(submitted.err()).isZero();
    Launcher.await(() -> Outside.run("squeue", "--noheader").isBlank());
    String[] keys = {
      "instance", "solver", "repeat", "seed", "stop", "status", "value", "bound", "verdict"
    };
    assertThat(BenchIT.rows(cluster, keys)).hasSize(12).isEqualTo(BenchIT.rows(local, keys));
    assertThat(cluster.toFile().list())
        .contains("report.html", "runs-1-of-3.jsonl", "runs-3-of-3.jsonl")
        .filteredOn(name -> name.endsWith(".log"))
        .hasSize(4);
  }
}
