package org.degopt.formats.answer;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.degopt.formats.host.HostFile;
import org.degopt.formats.host.HostReader;
import org.degopt.formats.host.ReadOptions;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Certificate;
import org.degopt.problem.Instance;
import org.degopt.verify.Audit;
import org.jspecify.annotations.Nullable;

/**
 * A solution that someone saved: an answer of degopt, or any graph file over the host's names.
 *
 * @param subgraph the edges whose ends are in the host
 * @param value the value that the file claims
 * @param bound the bound that the file claims
 * @param prices the certificate that the file holds
 * @param problems what is wrong with it on its face
 */
public record SolutionFile(
    Subgraph subgraph,
    @Nullable BigDecimal value,
    @Nullable BigDecimal bound,
    Certificate.@Nullable Prices prices,
    List<String> problems) {
  private static final int MAX_PROBLEMS = 20;

  public SolutionFile {
    problems = problems.stream().distinct().limit(MAX_PROBLEMS).toList();
  }

  /** Reads a solution for an instance. */
  public static SolutionFile read(Source source, Instance instance, Consumer<String> notes) {
    Source.Head head = source.located(source::head);
    if (head.isAll() && head.lines().isEmpty()) {
      return new SolutionFile(Subgraph.builder().build(), null, null, null, List.of());
    }
    if (Lines.strip(head.text()).startsWith("{")) {
      return source.located(() -> ofAnswer(JsonInput.object(source), instance));
    }
    HostFile file =
        new HostReader(source, ReadOptions.DEFAULT.knowing(instance.host().names())).only();
    file.notes().forEach(note -> notes.accept(source.name() + ": " + note));
    return ofGraph(file, instance.host());
  }

  private static SolutionFile ofGraph(HostFile file, Host host) {
    List<String> problems = new ArrayList<>();
    Host read = file.host();
    // graph6 has no names: its vertices are the host's, in order.
    boolean byPosition = file.format().endsWith("6");
    if (byPosition && read.order() != host.order()) {
      problems.add("the solution has " + read.order() + " vertices, and the host " + host.order());
    }
    if (file.loops() > 0) {
      problems.add(file.loops() + " edges are loops, which the host does not have");
    }
    if (file.merged() > 0) {
      problems.add(file.merged() + " edges are listed twice");
    }
    int[] vertex =
        IntStream.range(0, read.order())
            .map(v -> byPosition ? v : resolve(host, read.name(v), problems))
            .toArray();
    Subgraph.Builder edges = Subgraph.builder();
    read.graph()
        .subgraph(e -> true)
        .forEachEdge(
            (u, v) -> {
              if (vertex[u] >= 0 && vertex[v] >= 0) {
                edges.add(vertex[u], vertex[v]);
              }
            });
    return new SolutionFile(edges.build(), null, null, null, problems);
  }

  private static SolutionFile ofAnswer(JsonNode answer, Instance instance) {
    JsonInput.checkFormat(answer);
    if (!answer.path("edges").isArray()) {
      throw new InputException(
          "it has no list of \"edges\" to verify"
              + (answer.hasNonNull("value") ? "; solve again without --no-edges" : ""));
    }
    Host host = instance.host();
    List<String> problems = new ArrayList<>();
    Subgraph.Builder edges = Subgraph.builder();
    for (JsonNode edge : answer.get("edges")) {
      if (!edge.isArray() || edge.size() != 2) {
        throw new InputException(
            "expected an edge as two names, found " + Quoting.excerpt(edge.toString()));
      }
      int u = resolve(host, JsonInput.text(edge.get(0), "a name"), problems);
      int v = resolve(host, JsonInput.text(edge.get(1), "a name"), problems);
      if (u >= 0 && v >= 0) {
        edges.add(u, v);
      }
    }
    return new SolutionFile(
        edges.build(),
        JsonInput.optionalDecimal(answer.path("value")),
        JsonInput.optionalDecimal(answer.path("bound")),
        prices(answer.path("certificate").path("prices"), instance, problems),
        problems);
  }

  private static Certificate.@Nullable Prices prices(
      JsonNode byName, Instance instance, List<String> problems) {
    if (!byName.isObject()) {
      return null;
    }
    List<BigDecimal> prices =
        new ArrayList<>(Collections.nCopies(instance.host().order(), BigDecimal.ZERO));
    for (Map.Entry<String, JsonNode> price : byName.properties()) {
      int v = resolve(instance.host(), price.getKey(), problems);
      if (v >= 0) {
        prices.set(v, instance.scale().score(JsonInput.decimal(price.getValue())));
      }
    }
    return new Certificate.Prices(prices);
  }

  private static int resolve(Host host, String name, List<String> problems) {
    int v = host.names().indexOf(name);
    if (v < 0) {
      problems.add("the host has no vertex named " + Quoting.excerpt(name));
    }
    return v;
  }

  /** Checks the edges, and everything that the file claims about them, with no solver. */
  public Audit audit(Instance instance) {
    return Audit.of(instance, subgraph, value, bound, prices, problems);
  }
}
