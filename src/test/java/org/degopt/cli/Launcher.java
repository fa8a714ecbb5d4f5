package org.degopt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.degopt.Outside;

/** Starts ./degopt as a user would. */
public final class Launcher {
  public static final Path SCRIPT = Path.of("degopt").toAbsolutePath();

  private Launcher() {}

  public static ProcessBuilder command(Object... arguments) {
    Outside.require("sh");
    return new ProcessBuilder(
        Stream.concat(Stream.of(SCRIPT), Arrays.stream(arguments)).map(String::valueOf).toList());
  }

  /** Waits for a process, whose standard error must be short. */
  public static Cli finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Cli(process.waitFor(), out, err);
  }

  public static Cli run(Object... arguments) throws IOException, InterruptedException {
    return finish(command(arguments).start());
  }

  /** Waits until something has happened, for as long as the test's time-out allows. */
  public static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(50);
    }
  }
}
