package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.degopt.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs what the manual shows, and compares what it prints. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ManualIT {
  @TempDir Path folder;

  private static List<String> blocks(String page, String language) throws IOException {
    List<String> blocks =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(Files.readString(Path.of(page)))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(blocks).isNotEmpty();
    return blocks;
  }

  private static String withoutTimes(String output) {
    return output.replaceAll("\\d+\\.\\d+ s", "").replaceAll(" +", " ").strip();
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/recipes.md", "docs/polytopes.md"})
  void commandsPrintWhatIsShown(String page) throws Exception {
    Outside.require("sh");
    Files.createSymbolicLink(folder.resolve("degopt"), Launcher.SCRIPT);
    Files.createSymbolicLink(folder.resolve("testdata"), Path.of("testdata").toAbsolutePath());
    for (String block : blocks(page, "console")) {
      for (String step : block.substring(2).split("(?m)^\\$ ", -1)) {
        String[] parts = step.split("\n", 2);
        if (parts[0].startsWith("nauty")) {
          Outside.require("nauty-geng");
        }
        Cli run =
            Launcher.finish(
                new ProcessBuilder("sh", "-c", parts[0]).directory(folder.toFile()).start());
        assertThat(withoutTimes(run.out()))
            .as("%s%n%s", parts[0], run.err())
            .isEqualTo(withoutTimes(parts[1]))
            .isNotEmpty();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"docs/library.md", "docs/recipes.md"})
  void theLibraryExamplesPrintWhatIsShown(String page) throws Exception {
    Files.createSymbolicLink(folder.resolve("testdata"), Path.of("testdata").toAbsolutePath());
    List<String> programs = blocks(page, "java");
    List<String> outputs = blocks(page, "text");
    for (int i = 0; i < programs.size(); i++) {
      Path source = Files.writeString(folder.resolve("Example.java"), programs.get(i));
      Cli run =
          Launcher.finish(
              new ProcessBuilder(
                      Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                      "-cp",
                      Path.of("target/degopt.jar").toAbsolutePath().toString(),
                      source.toString())
                  .directory(folder.toFile())
                  .start());
      assertThat(run.out()).as(run.err()).isEqualToNormalizingNewlines(outputs.get(i));
    }
  }

  @Test
  void bothTablesOfFunctionsMeanTheSame() throws IOException {
    for (String language : List.of("csv", "json")) {
      Path table =
          Files.writeString(
              folder.resolve("f." + language), blocks("docs/tables.md", language).get(0));
      assertThat(
              Cli.run("solve", "testdata/formats/bowtie.csv", "--functions", table, "--json")
                  .get("value"))
          .isEqualTo("5");
    }
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    List<Path> pages;
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      pages =
          Stream.concat(
                  docs.filter(page -> page.toString().endsWith(".md")),
                  Stream.of(Path.of("README.md"), Path.of("testdata/README.md")))
              .toList();
    }
    for (Path page : pages) {
      Pattern.compile("]\\((?!https?:)([^)#]+)")
          .matcher(Files.readString(page))
          .results()
          .forEach(
              link -> assertThat(page.resolveSibling(link.group(1))).as(page.toString()).exists());
    }
  }
}
