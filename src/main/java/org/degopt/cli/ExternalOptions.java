package org.degopt.cli;

import java.nio.file.Path;
import java.util.List;
import org.degopt.outside.Catalog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The one flag by which a program can be named. */
final class ExternalOptions {
  @Option(
      names = "--external",
      paramLabel = "FILE",
      order = 21,
      description = "Defines further solvers: a name, a command, and the formats of each.")
  @Nullable String file;

  /** Returns a catalog with the file's solvers added. */
  Catalog extend(Catalog catalog) {
    return file == null ? catalog : catalog.withFile(Path.of(file));
  }

  /** Returns the flag, for another command. */
  List<String> flags() {
    return file == null ? List.of() : List.of("--external", file);
  }
}
