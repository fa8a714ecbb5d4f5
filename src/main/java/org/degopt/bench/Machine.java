package org.degopt.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What a run records about the machine and a process. Memory is known only where /proc exists. */
final class Machine {
  private Machine() {}

  static String hardware() {
    return "%s, %d cores, %s, %s %s, Java %s"
        .formatted(
            field(Path.of("/proc/cpuinfo"), "model name").orElse("unknown processor"),
            Runtime.getRuntime().availableProcessors(),
            megabytes(Path.of("/proc/meminfo"), "MemTotal")
                .map(total -> Math.round(total / 1024.0) + " GB")
                .orElse("unknown memory"),
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            System.getProperty("java.version"));
  }

  /** Returns the most memory that a living process has held, or 0 if that is not known. */
  static long peakMegabytes(ProcessHandle process) {
    return megabytes(Path.of("/proc", Long.toString(process.pid()), "status"), "VmHWM").orElse(0L);
  }

  /** Returns the processor time of a living process, or 0 if that is not known. */
  static double cpuSeconds(ProcessHandle process) {
    return process.info().totalCpuDuration().map(time -> time.toNanos() / 1e9).orElse(0.0);
  }

  private static Optional<Long> megabytes(Path file, String name) {
    return field(file, name)
        .map(kilobytes -> Long.parseLong(kilobytes.replaceAll("\\D", "")) >> 10);
  }

  private static Optional<String> field(Path file, String name) {
    try (Stream<String> lines = Files.lines(file)) {
      return lines
          .filter(line -> line.startsWith(name))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }
}
