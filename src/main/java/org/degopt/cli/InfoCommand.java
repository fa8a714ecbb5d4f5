package org.degopt.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.degopt.formats.answer.ResultJson;
import org.degopt.formats.host.HostFile;
import org.degopt.formats.host.HostReader;
import org.degopt.formats.host.Structure;
import org.degopt.formats.objective.Statement;
import org.degopt.formats.text.Json;
import org.degopt.graph.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "info",
    header = {
      "Shows what was read: format, size, what was merged or dropped, and the structure.",
      "",
      "  degopt info graph.mtx.gz",
      ""
    })
final class InfoCommand implements Callable<Integer> {
  private final Terminal terminal;
  @Mixin HostOptions host;

  @Option(names = "--weights", order = 9, description = "Also read the edge weights.")
  boolean weights;

  @Option(names = "--json", order = 30, description = "Print one JSON object for each graph.")
  boolean json;

  InfoCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Statement statement =
        Statement.parse(
            host.options(terminal, weights ? List.of("--weights") : List.of()).arguments());
    try (HostReader reader = statement.open(host.host, terminal.in())) {
      String separator = "";
      for (HostFile file = reader.first(); file != null; file = reader.next()) {
        file.notes().forEach(note -> terminal.note(reader.name() + ": " + note));
        Structure structure = Structure.of(file.host());
        terminal.print(json ? asJson(file, structure) : separator + asText(file, structure));
        separator = "\n";
      }
    }
    return Exit.ANSWERED;
  }

  private static String asJson(HostFile file, Structure s) {
    return Json.document()
        .put("host", ResultJson.host(file.host()))
        .put("file_format", file.format())
        .put("merged_edges", file.merged())
        .put("dropped_loops", file.loops())
        .put("isolated_vertices", s.isolated())
        .put("min_degree", s.minDegree())
        .put("max_degree", s.maxDegree())
        .put("components", s.components())
        .put("bipartite", s.bipartite())
        .put(
            "sides",
            file.host().hasSides() ? List.of(s.left(), file.host().order() - s.left()) : null)
        .put("complete", s.complete())
        .put("hypergraph", file.host().hypergraph().isPresent())
        .put("notes", file.notes())
        .toString();
  }

  private static String asText(HostFile file, Structure s) {
    Host host = file.host();
    List<String> found = new ArrayList<>();
    if (s.complete() != null) {
      found.add(s.complete());
    }
    found.add(s.components() == 1 ? "connected" : s.components() + " components");
    found.add(
        host.hasSides()
            ? "two-mode, " + s.left() + " left and " + (host.order() - s.left()) + " right"
            : host.hypergraph().isPresent()
                ? "a hypergraph"
                : s.bipartite() ? "bipartite" : "not bipartite");
    return Text.table(
        List.of(
            List.of("format", file.format()),
            List.of(
                "vertices",
                host.givenOrder() + (s.isolated() > 0 ? " (" + s.isolated() + " isolated)" : "")),
            List.of(
                host.hypergraph().isPresent() ? "hyperedges" : "edges",
                host.givenSize()
                    + (file.merged() + file.loops() > 0
                        ? " (merged "
                            + file.merged()
                            + " repeats, dropped "
                            + file.loops()
                            + " loops)"
                        : "")),
            List.of("degrees", s.minDegree() + ".." + s.maxDegree()),
            List.of("structure", String.join("; ", found))));
  }
}
