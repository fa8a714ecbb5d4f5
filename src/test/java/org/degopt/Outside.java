package org.degopt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** What tests use from outside the project. A test is skipped, visibly, where it is absent. */
public final class Outside {
  private Outside() {}

  /** Returns a public file kept beside the checkout. */
  public static Path shared(String file) {
    Path path = Path.of("../shared", file);
    assumeTrue(Files.exists(path), "needs " + path);
    return path;
  }

  /** Returns the rows of a public table, without the header. */
  public static List<String[]> sharedTable(String file) throws IOException {
    return Files.readAllLines(shared(file)).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .toList();
  }

  /**
   * Skips the test unless a program is on the path. Under CI, which installs them all, it fails.
   */
  public static void require(String program) {
    boolean found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    if (Boolean.getBoolean("degopt.requireTools")) {
      assertThat(found).as(program + " is installed").isTrue();
    }
    assumeTrue(found, "needs " + program);
  }

  /** Runs a program that must succeed, and returns its standard output. */
  public static String run(String... command) throws IOException, InterruptedException {
    require(command[0]);
    Path errors = Files.createTempFile("degopt-test", ".err");
    try {
      Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.waitFor())
          .as("%s%n%s%s", List.of(command), output, Files.readString(errors))
          .isZero();
      return output;
    } finally {
      Files.delete(errors);
    }
  }
}
