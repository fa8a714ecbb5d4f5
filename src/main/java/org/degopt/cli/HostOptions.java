package org.degopt.cli;

import java.util.List;
import java.util.stream.Stream;
import org.degopt.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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
      description = "The column or attribute with the weights. It implies --weights.")
  @Nullable String weight;

  @Option(
      names = "--ids",
      order = 55,
      description = "Name the vertices by their ids, even where the file gives labels.")
  boolean ids;

  @Option(
      names = "--two-mode",
      order = 56,
      description =
          "First ends are left vertices and second ends right ones, even if their names are alike.")
  boolean twoMode;

  @Option(
      names = "--merge",
      paramLabel = "min|max|sum|first",
      order = 57,
      description = "The weight of an edge that is given more than once.")
  @Nullable String merge;

  @Option(
      names = "--zeros",
      paramLabel = "edge|none",
      order = 58,
      description = "What a 0 in a matrix of weights means.")
  @Nullable String zeros;

  @Option(
      names = "--row-labels",
      negatable = true,
      order = 59,
      description = "Whether the first column of a matrix labels its rows.")
  @Nullable Boolean rowLabels;

  @Option(
      names = "--totals",
      negatable = true,
      order = 60,
      description = "Whether a row or column that looks like totals is left out.")
  @Nullable Boolean totals;

  @Spec(Spec.Target.SELF)
  CommandSpec self;

  /** Returns these flags and some more, with the terminal for their notes and standard input. */
  Options options(Terminal terminal, List<String> more) {
    return Options.of(
            Stream.concat(Flags.given(self).stream(), more.stream()).toArray(String[]::new))
        .withNotesTo(terminal::note)
        .withStandardInput(terminal.in());
  }
}
