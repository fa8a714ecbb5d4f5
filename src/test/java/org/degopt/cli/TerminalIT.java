package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.degopt.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs degopt in a terminal, which util-linux's script provides. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TerminalIT {
  private static final String ENDLESS =
      "\"$DEGOPT\" solve K41 --f d==5 --solver choco --model plain --time-limit 0 --json"
          + " --no-edges";

  @TempDir Path folder;

  /** Starts a command with Ctrl-C in force, even if the tests were told to ignore it. */
  private ProcessBuilder command(String... words) {
    Outside.require(words[0]);
    ProcessBuilder command = new ProcessBuilder("env", "--default-signal=INT");
    command.command().addAll(List.of(words));
    command.environment().put("DEGOPT", Launcher.SCRIPT.toString());
    command.environment().put("SHELL", "/bin/bash");
    return command;
  }

  @Test
  void progressFitsTheWindowAndCtrlCStopsALoopAfterTheAnswer() throws Exception {
    Path screen = folder.resolve("screen");
    String loop = "stty cols 24; for run in 1; do " + ENDLESS + "; echo went on; done";
    Process terminal =
        command("script", "-qec", loop, "/dev/null").redirectOutput(screen.toFile()).start();
    Launcher.await(() -> Files.readString(screen).contains("value"));
    terminal.getOutputStream().write('C' - '@');
    terminal.getOutputStream().flush();
    terminal.waitFor();
    String shown = Files.readString(screen);
    assertThat(shown).contains("\r\033[K{", "\"stop\":\"cancelled\"").doesNotContain("went on");
    assertThat(Pattern.compile("\033\\[K(\\d[^\r]*)").matcher(shown).results())
        .isNotEmpty()
        .allMatch(line -> line.group(1).length() < 24);
  }

  @Test
  void awayFromATerminalCtrlCLeavesTheExitCodeOfTheAnswer() throws Exception {
    Path progress = folder.resolve("progress");
    Process process =
        command("sh", "-c", "exec " + ENDLESS + " --verbose")
            .redirectError(progress.toFile())
            .start();
    Launcher.await(() -> Files.readString(progress).contains("value"));
    Outside.run("sh", "-c", "kill -s INT " + process.pid());
    Cli run = Launcher.finish(process);
    assertThat(run.get("stop")).isEqualTo("cancelled");
    assertThat(run.exit()).isZero();
  }
}
