package org.degopt.formats.host;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.degopt.formats.text.Json;
import org.degopt.formats.text.JsonInput;
import org.degopt.graph.Decimals;
import org.degopt.graph.Graph;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.graph.Names;
import org.degopt.graph.Subgraph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Ranking;
import org.degopt.problem.Scale;

/**
 * A whole instance in one JSON file, host and objective together, so that a finding can be
 * replayed.
 */
public final class InstanceFile {
  static final String TYPE = "degopt-instance";

  private InstanceFile() {}

  /** Returns the instance as a document, to which the caller may add remarks. */
  public static Json of(Instance instance) {
    Host host = instance.host();
    Graph graph = host.graph();
    Scale scale = instance.scale();
    Json.Streamed vertices =
        out ->
            IntStream.range(0, host.order())
                .forEach(
                    v -> {
                      Json vertex =
                          Json.object()
                              .put("name", host.name(v))
                              .put("values", values(instance.function(v), scale));
                      out.accept(
                          host.hasSides()
                              ? vertex.put("side", host.isLeft(v) ? "left" : "right")
                              : vertex);
                    });
    Json.Streamed edges =
        out ->
            IntStream.range(0, graph.size())
                .forEach(
                    e -> {
                      String u = host.name(graph.tail(e));
                      String v = host.name(graph.head(e));
                      out.accept(
                          instance.isWeighted()
                              ? List.<Object>of(u, v, scale.value(instance.weight(e)))
                              : List.of(u, v));
                    });
    Json file =
        Json.document()
            .put("type", TYPE)
            .put("minimize", scale.minimize())
            .put("vertices", vertices)
            .put("host_edges", edges);
    if (scale.isRounded()) {
      file.put("decimals", scale.decimals()).put("tolerance", scale.tolerance());
    }
    if (instance.limitsEdgeCount()) {
      file.put("edge_counts", instance.edgeCounts());
    }
    if (instance.hasFixedEdges()) {
      file.put("required", pairs(host, instance::isRequired))
          .put("forbidden", pairs(host, instance::isForbidden));
    }
    if (!instance.rankings().isEmpty()) {
      file.put(
          "rankings",
          instance.rankings().stream()
              .map(
                  ranking ->
                      Json.object()
                          .put("vertices", ranking.vertices().stream().map(host::name).toList())
                          .put(
                              "values",
                              ranking.functions().stream().map(f -> values(f, scale)).toList()))
              .toList());
    }
    return file;
  }

  private static Json.Streamed pairs(Host host, IntPredicate listed) {
    return out ->
        host.graph()
            .subgraph(listed)
            .forEachEdge((u, v) -> out.accept(List.of(host.name(u), host.name(v))));
  }

  private static Json.Streamed values(DegreeFunction f, Scale scale) {
    return out ->
        IntStream.rangeClosed(0, f.hostDegree())
            .forEach(d -> out.accept(f.allows(d) ? scale.value(f.at(d)) : null));
  }

  static HostFile read(JsonNode file) {
    JsonInput.checkFormat(file);
    if (!file.path("type").asText().equals(TYPE)) {
      throw new InputException("expected \"type\": \"" + TYPE + "\"");
    }
    List<JsonNode> vertices = JsonInput.array(file.path("vertices"), "vertices");
    Host host = host(vertices, JsonInput.array(file.path("host_edges"), "host_edges"));
    List<JsonNode> rankings =
        file.has("rankings") ? JsonInput.array(file.get("rankings"), "rankings") : List.of();
    Decimals.Builder all = new Decimals.Builder();
    host.weights().ifPresent(weights -> all.add(BigDecimal.valueOf(1, weights.scale())));
    file.findValues("values").forEach(table -> forEachNumber(table, all::add));
    Scale scale =
        new Scale(
            Math.max(all.build().scale(), Math.min(999, file.path("decimals").asInt())),
            file.path("minimize").asBoolean(),
            Objects.requireNonNullElse(
                JsonInput.optionalDecimal(file.path("tolerance")), BigDecimal.ZERO));
    Instance instance =
        Instance.of(host, v -> function(vertices.get(v).path("values"), scale))
            .withWeights(
                e -> host.weights().map(weights -> score(weights.get(e), scale)).orElse(0L))
            .withEdgeCounts(IntegerSet.parse(file.path("edge_counts").asText("0..")))
            .withRankings(
                rankings.stream()
                    .map(
                        ranking ->
                            new Ranking(
                                JsonInput.array(ranking.path("vertices"), "vertices").stream()
                                    .map(name -> host.vertex(name.asText()))
                                    .toList(),
                                JsonInput.array(ranking.path("values"), "tables").stream()
                                    .map(table -> function(table, scale))
                                    .toList()))
                    .toList())
            .withScale(scale)
            .requiring(subgraph(file, "required", host))
            .forbidding(subgraph(file, "forbidden", host));
    return new HostFile(host, "", 0, 0, List.of(), null, instance, List.of());
  }

  private static Host host(List<JsonNode> vertices, List<JsonNode> edges) {
    Names names =
        Names.of(
            vertices.stream()
                .map(vertex -> JsonInput.text(vertex.path("name"), "a vertex's name"))
                .toList());
    GraphBuilder graph = new GraphBuilder();
    for (JsonNode edge : edges) {
      int u = end(edge, 0, names);
      int v = end(edge, 1, names);
      if (edge.has(2)) {
        graph.add(u, v, JsonInput.decimal(edge.get(2)));
      } else {
        graph.add(u, v);
      }
    }
    Host host = graph.build(names);
    return vertices.stream().anyMatch(vertex -> vertex.has("side"))
        ? host.withSides(v -> vertices.get(v).path("side").asText().equals("left"))
        : host;
  }

  private static Subgraph subgraph(JsonNode file, String key, Host host) {
    Subgraph.Builder edges = Subgraph.builder();
    if (file.has(key)) {
      JsonInput.array(file.get(key), key + " edges")
          .forEach(edge -> edges.add(end(edge, 0, host.names()), end(edge, 1, host.names())));
    }
    return edges.build();
  }

  private static int end(JsonNode edge, int which, Names names) {
    return names.vertex(JsonInput.text(edge.path(which), "a vertex's name"));
  }

  private static void forEachNumber(JsonNode node, Consumer<BigDecimal> action) {
    if (node.isArray()) {
      node.forEach(element -> forEachNumber(element, action));
    } else if (!node.isNull()) {
      action.accept(JsonInput.decimal(node));
    }
  }

  private static DegreeFunction function(JsonNode table, Scale scale) {
    return DegreeFunction.of(
        JsonInput.array(table, "values").stream()
            .mapToLong(
                value ->
                    value.isNull()
                        ? DegreeFunction.FORBIDDEN
                        : score(JsonInput.decimal(value), scale))
            .toArray());
  }

  private static long score(BigDecimal value, Scale scale) {
    BigDecimal score = scale.score(value);
    if (score.abs().compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
      throw new InputException("overflow: " + value + " is too large");
    }
    return score.longValueExact();
  }
}
