package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
  void theNativeSolversPrintNoWarnings() throws Exception {
    Cli run = Launcher.run("check", "named:petersen", "--f", "d*d%5", "--json");
    assertThat(run.get("verdict")).isEqualTo("confirmed");
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "DEGOPT_OPTS, -Xmx16gigs",
    "DEGOPT_OPTS, -XX:+NoSuchOption",
    "DEGOPT_OPTS, -Xmx1k",
    "DEGOPT_OPTS, Xmx1g",
    "JAVA_TOOL_OPTIONS, -XX:+NoSuchOption",
    "JDK_JAVA_OPTIONS, --no-such-option",
    "JAVA_HOME, /no/such/folder"
  })
  void aJvmThatCannotStartIsNoRefutation(String variable, String value) throws Exception {
    Cli run = with(variable, value, "info", "K3");
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("degopt: ");
  }

  @Test
  void aJvmThatStartsWithNoRoomIsNoRefutation() throws Exception {
    assertThat(with("DEGOPT_OPTS", "-XX:MaxMetaspaceSize=2m", "info", "K3").exit()).isIn(0, 2, 4);
  }

  @ParameterizedTest
  @CsvSource({"DEGOPT_OPTS, -XX:+UseG1GC", "JAVA_TOOL_OPTIONS, -XX:+UseSerialGC"})
  void anotherCollectorTakesThePlaceOfOurs(String variable, String value) throws Exception {
    assertThat(with(variable, value, "solve", "K3", "--f", "d", "--json").get("value"))
        .isEqualTo("6");
  }

  @ParameterizedTest
  @CsvSource({
    "LANG, xx_XX.UTF-8",
    "LC_ALL, xx_XX.UTF-8",
    "LC_ALL, POSIX",
    "LC_CTYPE, UTF-8",
    "LC_TIME, xx_XX"
  })
  void namesSurviveALocaleThatIsNotInstalled(String variable, String value) throws Exception {
    // The shell makes the name, since this JVM's own locale may not be able to.
    Path script =
        Files.writeString(
            folder.resolve("run.sh"),
            "cd \"$2\" && echo 'é b' >é.txt && exec \"$1\" solve é.txt --f d --g d --left é"
                + " --json");
    ProcessBuilder command =
        new ProcessBuilder("sh", "" + script, "" + Launcher.SCRIPT, "" + folder);
    command.environment().keySet().removeIf(name -> name.matches("LANG|LC_.*"));
    command.environment().put(variable, value);
    assertThat(Launcher.finish(command.start()).out()).contains("\"value\":2", "é");
  }

  @Test
  void aCheckoutThatCannotBeBuiltSaysSo() throws Exception {
    Path copy = Files.copy(Launcher.SCRIPT, folder.resolve("degopt"));
    // Unlike a folder without permissions, this stops root too.
    Files.createFile(folder.resolve("target"));
    Cli run = Launcher.finish(new ProcessBuilder("sh", "" + copy, "info", "K3").start());
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.err()).contains("cannot be written");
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
