package org.degopt.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.degopt.Degopt;
import org.degopt.DegreePolytope;
import org.degopt.formats.text.AtomicFile;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.polytope.ListingWriter;
import org.degopt.polytope.ListingWriter.Layout;
import org.degopt.problem.IntegerSet;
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
      "  degopt polytope K30 --allow 1..4 --edges 40 --facets",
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

  @Option(names = "--facets", order = 5, description = "Add the equations and the facets.")
  boolean facets;

  @Option(
      names = "--allow",
      paramLabel = "SET",
      order = 6,
      description = "Only the subgraphs with these degrees, like 1..4 or 0,3 or odd.")
  @Nullable String allow;

  @Option(
      names = "--allow-left",
      paramLabel = "SET",
      order = 7,
      description = "The same for the left side.")
  @Nullable String allowLeft;

  @Option(
      names = "--allow-right",
      paramLabel = "SET",
      order = 8,
      description = "The same for the right side.")
  @Nullable String allowRight;

  @Option(
      names = "--edges",
      paramLabel = "SET",
      order = 9,
      description = "Only the subgraphs with these numbers of edges.")
  @Nullable String edges;

  @Option(
      names = "--left",
      paramLabel = "LIST",
      order = 10,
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
      paramLabel = "matrix|json|csv|ext|ine",
      order = 29,
      description =
          "The output format. Default: by the name after --out, or matrix. ine implies --facets.")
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
    Layout saved = out == null ? null : layout != null ? layout : byName(out);
    Layout shown =
        json ? Layout.JSON : out == null ? Objects.requireNonNullElse(layout, Layout.MATRIX) : null;
    List<Layout> layouts = Stream.of(saved, shown).filter(Objects::nonNull).toList();
    if (facets && layouts.stream().noneMatch(Layout::showsFacets)) {
      throw new InputException("csv and ext have no place for --facets; take ine, json or matrix");
    }
    DegreePolytope.Builder wanted =
        wanted(Degopt.read(host.host, host.options(terminal, siding())));
    if (facets || layouts.contains(Layout.INE)) {
      wanted.facets();
    }
    DegreePolytope polytope = terminal.withStatus(wanted::status, () -> wanted.compute(settings));
    if (out != null && saved != null) {
      AtomicFile.write(out, text -> polytope.write(saved.name(), text));
    }
    if (shown != null) {
      int width = terminal.width().orElse(ListingWriter.PAGE_WIDTH);
      terminal.print(text -> polytope.write(shown.name(), text, width));
    }
    return Exit.ANSWERED;
  }

  /** Returns the flags that give the host sides, as they do for solve. */
  private List<String> siding() {
    List<String> flags = new ArrayList<>();
    if (left != null) {
      flags.addAll(List.of("--left", left));
    }
    if (allowLeft != null) {
      flags.addAll(List.of("--allow-left", allowLeft));
    }
    if (allowRight != null) {
      flags.addAll(List.of("--allow-right", allowRight));
    }
    return flags;
  }

  private DegreePolytope.Builder wanted(Host graph) {
    DegreePolytope.Builder wanted =
        DegreePolytope.on(graph).allow(set("--allow", allow)).edges(set("--edges", edges));
    if (graph.hasSides()) {
      wanted.allowLeft(set("--allow-left", allowLeft)).allowRight(set("--allow-right", allowRight));
    }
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

  private static IntegerSet set(String flag, @Nullable String text) {
    try {
      return text == null ? IntegerSet.ALL : IntegerSet.parse(text);
    } catch (InputException e) {
      throw new InputException(flag + ": " + e.getMessage(), e);
    }
  }

  private static Layout byName(Path file) {
    return Arrays.stream(Layout.values())
        .filter(layout -> file.toString().toUpperCase(Locale.ROOT).endsWith("." + layout))
        .findFirst()
        .orElse(Layout.MATRIX);
  }
}
