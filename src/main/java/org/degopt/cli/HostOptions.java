package org.degopt.cli;

import java.util.function.Function;
import org.degopt.formats.host.Format;
import org.degopt.formats.host.HostFile;
import org.degopt.formats.host.HostReader;
import org.degopt.formats.host.ReadOptions;
import org.degopt.formats.objective.Objective;
import org.degopt.problem.Instance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The HOST argument, and the flags that say how to read it. */
final class HostOptions {
  @Parameters(
      index = "0",
      paramLabel = "HOST",
      description =
          "A graph file, - for standard input, or a built-in such as K7, K2,6, named:petersen,"
              + " named:karate, grid:10,10 or random:100,300,1.")
  String host = "";

  @Option(
      names = "--format",
      paramLabel = "NAME",
      order = 50,
      description = "The file's format, if its name and content do not show it.")
  @Nullable String format;

  @Option(
      names = "--header",
      negatable = true,
      order = 51,
      description = "Whether an edge list or table opens with a header.")
  @Nullable Boolean header;

  @Option(
      names = "--source-column",
      paramLabel = "COLUMN",
      order = 52,
      description = "The heading or number of the column with one end of each edge.")
  @Nullable String source;

  @Option(
      names = "--target-column",
      paramLabel = "COLUMN",
      order = 53,
      description = "The column with the other end.")
  @Nullable String target;

  @Option(
      names = "--weight-column",
      paramLabel = "COLUMN",
      order = 54,
      description = "The column or attribute with the weights.")
  @Nullable String weight;

  @Option(
      names = "--ids",
      order = 55,
      description = "Name the vertices by their ids, even where the file gives labels.")
  boolean ids;

  HostReader open(Terminal terminal, boolean weights) {
    return HostReader.open(
        host,
        new ReadOptions(
            format == null ? null : Format.named(format),
            weights,
            header,
            source,
            target,
            weight,
            ids,
            null),
        terminal.in());
  }

  /** Reads the one host, and shows the notes on it. */
  HostFile readOne(Terminal terminal, boolean weights) {
    return only(open(terminal, weights), terminal);
  }

  /** Reads the one host of a reader, and closes it. */
  static HostFile only(HostReader reader, Terminal terminal) {
    try (reader) {
      HostFile file = reader.only();
      file.notes().forEach(note -> terminal.note(reader.name() + ": " + note));
      return file;
    }
  }

  /** Reads the one host, and puts an objective on it. */
  Instance readInstance(Terminal terminal, Objective objective) {
    Function<HostFile, Instance> instance = objective.compile(terminal::note);
    return instance.apply(readOne(terminal, objective.has(Objective.Flag.WEIGHTS)));
  }
}
