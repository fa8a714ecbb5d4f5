package org.degopt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The terminal behind the standard streams. Java cannot ask about it, so a shell that shares them
 * does; where there is no shell, there is no window.
 */
final class Window {
  private static final Pattern ROWS_AND_COLUMNS = Pattern.compile("\\d+ ([1-9]\\d{0,5})\\s*");

  private Window() {}

  /** Returns the columns of the window that standard output goes to. */
  static OptionalInt outputWidth() {
    return width(
        shell("exec stty size <&1 >&2").redirectOutput(Redirect.INHERIT), Process::getErrorStream);
  }

  /** Returns the columns of the window that standard error goes to. */
  static OptionalInt errorWidth() {
    return width(
        shell("exec stty size <&2 2>/dev/null").redirectError(Redirect.INHERIT),
        Process::getInputStream);
  }

  /** Returns whether any of the three streams is a terminal. */
  static boolean exists() {
    try {
      return shell("[ -t 0 ] || [ -t 1 ] || [ -t 2 ]")
              .inheritIO()
              .start()
              .onExit()
              .join()
              .exitValue()
          == 0;
    } catch (IOException e) {
      return false;
    }
  }

  private static OptionalInt width(ProcessBuilder stty, Function<Process, InputStream> answer) {
    try (InputStream in = answer.apply(stty.start())) {
      Matcher size = ROWS_AND_COLUMNS.matcher(new String(in.readAllBytes(), UTF_8));
      return size.matches() ? OptionalInt.of(Integer.parseInt(size.group(1))) : OptionalInt.empty();
    } catch (IOException e) {
      return OptionalInt.empty();
    }
  }

  private static ProcessBuilder shell(String script) {
    return new ProcessBuilder("sh", "-c", script);
  }
}
