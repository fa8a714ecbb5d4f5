package org.degopt.formats.answer;

import java.util.List;
import org.degopt.formats.text.Json;
import org.degopt.graph.Host;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Optima;

/** The keys that a list of optima adds to an answer. */
public final class OptimaJson {
  private OptimaJson() {}

  public static Json add(Json json, Host host, Optima optima, boolean withEdges) {
    List<Subgraph> subgraphs = optima.subgraphs();
    json.put("optima_count", subgraphs.size())
        .put("optima_complete", optima.isComplete())
        .put("optima_within", optima.within())
        .put("optima_stop", optima.hasMore() ? "limit" : optima.stop())
        .put(
            "optima_groups",
            Enumerators.group(host, subgraphs).entrySet().stream()
                .map(
                    group ->
                        group
                            .getKey()
                            .addTo(Json.object(), host)
                            .put("count", group.getValue().size()))
                .toList());
    Json.Streamed lists =
        out -> subgraphs.forEach(subgraph -> out.accept(ResultJson.edges(host, subgraph)));
    return withEdges ? json.put("optima", lists) : json;
  }
}
