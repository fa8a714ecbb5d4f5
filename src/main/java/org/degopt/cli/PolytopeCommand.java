package org.degopt.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.degopt.Degopt;
import org.degopt.DegreePolytope;
import org.degopt.formats.text.AtomicFile;
import org.degopt.graph.Host;
import org.degopt.polytope.ListingWriter.Layout;
import org.degopt.problem.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "polytope",
    header = {
      "Finds a host's degree enumerators, and proves which of them are vertices.",
      "",
      "  degopt polytope K7",
      "  degopt polytope K3,4 --certificates",
      "  degopt polytope K2,100 --closed-form --out vertices.ext",
      ""
    })
final class PolytopeCommand implements Callable<Integer> {
  private final Terminal terminal;
  @Mixin HostOptions host;

  @Option(
      names = "--sequences",
      order = 1,
      description = "Work on degree sequences instead of enumerators.")
  boolean sequences;

  @Option(
      names = "--closed-form",
      order = 2,
      description =
          "List the vertices that the paper gives for K_n, K_1,n or K_2,n, with no enumeration.")
  boolean closedForm;

  @Option(
      names = "--certificates",
      order = 3,
      description = "Show each vertex's subgraph and objective. JSON and CSV always do.")
  boolean certificates;

  @Option(
      names = "--combinations",
      order = 4,
      description = "Add every other point, as a convex combination of vertices.")
  boolean combinations;

  @Option(
      names = "--left",
      paramLabel = "LIST",
      order = 5,
      description = "Make the host two-mode, with this left side: a,b,c or @FILE.")
  @Nullable String left;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      order = 22,
      description = "0 for none. Default 60.")
  double timeLimit = 60;

  @Option(
      names = "--to",
      paramLabel = "matrix|json|csv|ext",
      order = 29,
      description = "The output format. Default: by the name after --out, or matrix.")
  @Nullable Layout layout;

  @Option(names = "--json", order = 30, description = "Print one JSON object.")
  boolean json;

  @Option(names = "--out", paramLabel = "FILE", order = 32, description = "Write to this file.")
  @Nullable Path out;

  PolytopeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (out != null) {
      AtomicFile.checkWritable(out);
    }
    Settings settings = Settings.DEFAULT.withTimeLimit(SearchOptions.duration(timeLimit));
    DegreePolytope.Builder wanted =
        wanted(
            Degopt.read(
                host.host,
                host.options(terminal, left == null ? List.of() : List.of("--left", left))));
    DegreePolytope polytope = terminal.withStatus(wanted::status, () -> wanted.compute(settings));
    if (out != null) {
      Layout chosen = layout != null ? layout : byName(out);
      AtomicFile.write(out, text -> polytope.write(chosen.name(), text));
    }
    if (out == null || json) {
      Layout shown = json ? Layout.JSON : Objects.requireNonNullElse(layout, Layout.MATRIX);
      terminal.print(text -> polytope.write(shown.name(), text));
    }
    return Exit.ANSWERED;
  }

  private DegreePolytope.Builder wanted(Host graph) {
    DegreePolytope.Builder wanted = DegreePolytope.on(graph);
    if (sequences) {
      wanted.sequences();
    }
    if (closedForm) {
      wanted.closedForm();
    }
    if (certificates) {
      wanted.certificates();
    }
    if (combinations) {
      wanted.combinations();
    }
    return wanted;
  }

  private static Layout byName(Path file) {
    return Arrays.stream(Layout.values())
        .filter(layout -> file.toString().toUpperCase(Locale.ROOT).endsWith("." + layout))
        .findFirst()
        .orElse(Layout.MATRIX);
  }
}
