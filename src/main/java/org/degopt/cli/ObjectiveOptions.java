package org.degopt.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that state an objective. */
final class ObjectiveOptions {
  @Option(
      names = "--f",
      paramLabel = "EXPR",
      order = 1,
      description =
          "The value of degree d, given the host degree h, the order n or the rank r. Default 0.")
  @Nullable String f;

  @Option(
      names = "--g",
      paramLabel = "EXPR",
      order = 2,
      description = "The same for the right side; --f is then for the left.")
  @Nullable String g;

  @Option(
      names = "--f-table",
      paramLabel = "LIST",
      order = 3,
      description = "f as values from degree 0, like 0,5,1.")
  @Nullable String fTable;

  @Option(
      names = "--g-table",
      paramLabel = "LIST",
      order = 4,
      description = "g as values from degree 0.")
  @Nullable String gTable;

  @Option(
      names = "--allow",
      paramLabel = "SET",
      order = 5,
      description = "The only degrees permitted, like 0,3 or 0..4 or 2.. or odd.")
  @Nullable String allow;

  @Option(
      names = "--allow-left",
      paramLabel = "SET",
      order = 6,
      description = "The same for the left side.")
  @Nullable String allowLeft;

  @Option(
      names = "--allow-right",
      paramLabel = "SET",
      order = 7,
      description = "The same for the right side.")
  @Nullable String allowRight;

  @Option(
      names = "--functions",
      paramLabel = "FILE",
      order = 8,
      description = "A CSV or JSON table of functions and degrees for single vertices.")
  @Nullable String functions;

  @Option(
      names = "--weights",
      order = 9,
      description = "Add the file's weights of the chosen edges.")
  boolean weights;

  @Option(names = "--minimize", order = 10, description = "Seek the least value.")
  boolean minimize;

  @Option(
      names = "--edges",
      paramLabel = "SET",
      order = 11,
      description = "The permitted numbers of edges.")
  @Nullable String edges;

  @Option(
      names = "--left",
      paramLabel = "LIST",
      order = 12,
      description = "The left side, if the file does not show it: a,b,c or @FILE.")
  @Nullable String left;

  @Option(
      names = "--decimals",
      paramLabel = "N",
      order = 13,
      description =
          "Round weights and values to N places. Default: exact, or else as fine as fits.")
  @Nullable String decimals;

  @Option(
      names = "--require",
      paramLabel = "FILE",
      order = 14,
      description = "A list of edges that must be chosen.")
  @Nullable String require;

  @Option(
      names = "--forbid",
      paramLabel = "FILE",
      order = 15,
      description = "A list of edges that must not be chosen.")
  @Nullable String forbid;

  @Spec(Spec.Target.SELF)
  CommandSpec self;

  /** Returns the flags that were given, with their values. */
  List<String> objective() {
    return Flags.given(self);
  }
}
