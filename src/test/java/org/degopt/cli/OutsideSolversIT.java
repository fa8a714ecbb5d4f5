package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.degopt.cli.BenchIT.rows;
import static org.degopt.outside.Mocks.SPAWN;
import static org.degopt.outside.Mocks.answering;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.degopt.outside.Mocks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Outside solvers in campaigns, and under signals. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@EnabledOnOs(OS.LINUX)
class OutsideSolversIT {
  @TempDir Path folder;
  private Mocks mocks;
  private Path suite;
  private Path out;

  @BeforeEach
  void prepare() throws IOException {
    mocks = new Mocks(folder);
    out = folder.resolve("out");
    Files.writeString(folder.resolve("square.txt"), "a b\nb c\nc d\nd a\n");
    suite =
        Files.writeString(
            folder.resolve("suite.json"),
            """
            {"objectives": {"o": {"f": "-d", "allow": "0,2", "minimize": true}},
             "groups": [{"hosts": ["square.txt"]}], "known": {"square.txt:o": -8}}
            """);
  }

  private Cli bench(String solvers) throws IOException {
    return Cli.run("bench", suite, "--out", out, "--external", mocks.file(), "--solvers", solvers);
  }

  @Test
  void aCampaignGainsSolversAndIsReportedFromItsFolderAlone() throws IOException {
    mocks.add("liar", answering("Optimal - objective value 0"));
    assertThat(bench("brute-force").exit()).isZero();
    Cli more = bench("liar");
    assertThat(more.exit()).isEqualTo(1);
    assertThat(more.err()).contains("1/1 square.txt:o liar").hasLineCount(1);
    assertThat(rows(out, "solver", "verdict"))
        .containsExactly("brute-force inconclusive", "liar refuted");
    assertThat(bench("liar,brute-force").err()).isEmpty();
    String report = Files.readString(out.resolve("report.html"));
    assertThat(report).contains("--solvers brute-force,liar,auto");

    mocks = new Mocks(folder);
    mocks.add("liar", SPAWN).put("gap", 0);
    assertThat(bench("liar").err()).contains("the definition of liar changed");

    Files.delete(suite);
    Files.delete(folder.resolve("square.txt"));
    Path moved = Files.move(out, folder.resolve("moved"));
    Files.delete(moved.resolve("report.html"));
    assertThat(Cli.run("bench", moved, "--report-only").exit()).isEqualTo(1);
    assertThat(moved.resolve("report.html")).hasContent(report);
    assertThat(Cli.run("bench", "--out", moved, "--report-only").out()).contains("liar");
    assertThat(mocks.pids()).isEmpty();
  }

  @Test
  void aRunWhoseJvmIsKilledLeavesNothing() throws IOException {
    mocks.add("fatal", SPAWN + "kill -KILL $PPID; wait");
    bench("fatal");
    assertThat(rows(out, "status", "stop")).containsExactly("error crashed");
    assertThat(mocks.pids()).hasSize(3);
    assertThat(mocks.leftovers()).isEmpty();
  }

  @Test
  void anInterruptLeavesNothing() throws Exception {
    mocks.add("hang", SPAWN + "wait");
    Process check =
        Launcher.command("check", "K4", "--f", "d", "--external", mocks.file(), "--solvers", "hang")
            .start();
    Launcher.await(() -> mocks.pids().size() == 3);
    check.toHandle().destroy();
    assertThat(Launcher.finish(check).out()).contains("unknown");
    assertThat(mocks.leftovers()).isEmpty();
  }
}
