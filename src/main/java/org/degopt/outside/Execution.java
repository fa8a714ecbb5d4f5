package org.degopt.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.degopt.formats.text.Quoting;

/** One run of a program in a workspace, with its output in files and nothing on its input. */
final class Execution {
  /** How a run came to its end. */
  enum Ending {
    /** By itself. */
    EXITED,
    /** When it was asked to. */
    STOPPED,
    /** By force. */
    KILLED,
    /** By force, since it wrote too much. */
    FLOODED
  }

  /** How long a program has to answer a signal. */
  private static final double ANSWER_SECONDS = 1;

  /** Ctrl-C reaches the program too, and it may be writing its best answer. */
  private static final double INTERRUPT_SECONDS = 0.5;

  private static final int ENDED_BY_SIGINT = 130;
  private static final long POLL_MILLIS = 50;
  private static final long MAX_BYTES = 1L << 28;
  private static final int TAIL_BYTES = 1 << 16;
  private static final int MAX_WORDS_LENGTH = 200;

  private final Workspace workspace;
  private final List<Path> written;
  private final Process process;
  private final long started = System.nanoTime();
  private double seconds;

  /**
   * Starts a program.
   *
   * @param results the further files that it is to write
   */
  Execution(Workspace workspace, List<String> command, Path... results) throws IOException {
    this.workspace = workspace;
    written = Stream.concat(Stream.of(output(), errors()), Stream.of(results)).toList();
    process =
        workspace.start(
            new ProcessBuilder(command)
                .redirectOutput(output().toFile())
                .redirectError(errors().toFile()));
    process.getOutputStream().close();
  }

  /** Lets it run for so long, or until it is cancelled. Afterwards none of its processes lives. */
  Ending await(double limit, BooleanSupplier cancelled) {
    BooleanSupplier unwanted = () -> cancelled.getAsBoolean() || workspace.isAbandoned();
    try {
      if (ends(limit, unwanted)) {
        if (process.exitValue() == ENDED_BY_SIGINT) {
          Thread.sleep(4 * POLL_MILLIS); // Ctrl-C may have reached it before it reached Java.
        }
        return unwanted.getAsBoolean() ? Ending.STOPPED : Ending.EXITED;
      }
      if (unwanted.getAsBoolean() && ends(INTERRUPT_SECONDS, () -> false)) {
        return Ending.STOPPED;
      }
      process.destroy();
      return floods()
          ? Ending.FLOODED
          : ends(ANSWER_SECONDS, () -> false) ? Ending.STOPPED : Ending.KILLED;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Ending.KILLED;
    } finally {
      seconds = (System.nanoTime() - started) / 1e9;
      workspace.kill();
    }
  }

  /** Returns the code of a program that has exited. */
  int exitCode() {
    return process.exitValue();
  }

  double seconds() {
    return seconds;
  }

  Path output() {
    return workspace.file("output");
  }

  /** Returns whether a text is near the end of its output. */
  boolean printed(String text) throws IOException {
    return tail(output()).contains(text);
  }

  /** Returns its last complaint, or else its last line, to end a message; or nothing. */
  String lastWords() throws IOException {
    return (tail(output()) + "\n" + tail(errors()))
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .reduce((earlier, later) -> later)
        .map(line -> "; it last said: " + Quoting.printable(Quoting.start(line, MAX_WORDS_LENGTH)))
        .orElse("");
  }

  private boolean ends(double within, BooleanSupplier giveUp) throws InterruptedException {
    long from = System.nanoTime();
    do {
      workspace.watch(process);
      if (process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        return true;
      }
    } while ((System.nanoTime() - from) / 1e9 < within && !giveUp.getAsBoolean() && !floods());
    return false;
  }

  private Path errors() {
    return workspace.file("errors");
  }

  private boolean floods() {
    return written.stream().mapToLong(file -> file.toFile().length()).sum() > MAX_BYTES;
  }

  private static String tail(Path file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      bytes.skipNBytes(Math.max(0, Files.size(file) - TAIL_BYTES));
      return new String(bytes.readNBytes(TAIL_BYTES), UTF_8);
    }
  }
}
