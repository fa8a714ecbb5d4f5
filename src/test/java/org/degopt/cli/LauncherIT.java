package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherIT {
  @TempDir Path folder;

  @BeforeAll
  static void build() throws Exception {
    assertThat(Launcher.run("--help").exit()).isZero();
  }

  @Test
  void worksThroughALinkFromAFolderWithSpaces() throws Exception {
    Path spaced = Files.createDirectory(folder.resolve("my graphs"));
    Files.writeString(spaced.resolve("a b.txt"), "é b\nb c\n");
    Path link = Files.createSymbolicLink(spaced.resolve("link"), Launcher.SCRIPT);
    Cli run =
        Launcher.finish(
            new ProcessBuilder(link.toString(), "solve", "a b.txt", "--f", "d", "--json")
                .directory(spaced.toFile())
                .start());
    assertThat(run.out()).contains("\"value\":4", "é");
  }

  @Test
  void closedFormsLoadNoNativeCode() throws Exception {
    for (String host : List.of("K1000001", "K2,1000000")) {
      ProcessBuilder command =
          Launcher.command("solve", host, "--f", "(7*d*d+3*d)%23", "--no-edges", "--json");
      command
          .environment()
          .put("DEGOPT_OPTS", "-Xlog:class+load:file=" + folder.resolve("classes"));
      assertThat(Launcher.finish(command.start()).get("status")).isEqualTo("optimal");
      assertThat(Files.readString(folder.resolve("classes")))
          .contains("ClosedForm")
          .doesNotContain("mainJNI", "model.NativeLibraries");
    }
  }

  @Test
  void anInterruptPrintsTheBestAnswerSoFar() throws Exception {
    ProcessBuilder command =
        Launcher.command(
            "solve",
            "K41",
            "--f",
            "d==5",
            "--solver",
            "choco",
            "--model",
            "plain",
            "--time-limit",
            "0",
            "--json");
    command.environment().put("DEGOPT_OPTS", "-Ddegopt.terminal=true");
    Path progress = folder.resolve("progress");
    Process process = command.redirectError(progress.toFile()).start();
    Launcher.await(() -> Files.readString(progress).contains("gap"));
    // SIGTERM takes the same path as Ctrl-C, which a background shell would have told us to ignore.
    process.toHandle().destroy();
    Cli run = Launcher.finish(process);
    assertThat(List.of(run.exit(), run.get("status"), run.get("stop")))
        .containsExactly(0, "feasible", "cancelled");
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    Process process = Launcher.command("solve", "K100000", "--f", "d", "--json").start();
    assertThat(process.getInputStream().readNBytes(10)).hasSize(10);
    process.getInputStream().close();
    assertThat(process.getErrorStream().readAllBytes()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  private static Cli with(String variable, String value, Object... arguments) throws Exception {
    ProcessBuilder command = Launcher.command(arguments);
    command.environment().put(variable, value);
    return Launcher.finish(command.start());
  }

  @Test
  void aJvmThatStartsWithNoRoomIsNoRefutation() throws Exception {
    assertThat(with("DEGOPT_OPTS", "-XX:MaxMetaspaceSize=2m", "info", "K3").exit()).isIn(0, 2, 4);
  }

  @Test
  void theFileOnStandardInputIsNotReplaced() throws Exception {
    Path host = Files.writeString(folder.resolve("g.txt"), "a b\n");
    Cli run =
        Launcher.finish(
            Launcher.command("solve", "-", "--f", "-d", "--out", host)
                .redirectInput(host.toFile())
                .start());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(host).hasContent("a b\n");
  }
}
