package org.degopt.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.degopt.formats.text.Json;
import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Ranking;
import org.jspecify.annotations.Nullable;

/** Writes an instance in the integer scores and the numbering by which a proof speaks of it. */
public final class ScoresWriter {
  private ScoresWriter() {}

  /** Writes one line of JSON, as docs/certificates.md describes it. */
  public static void write(Instance instance, Writer out) throws IOException {
    Graph graph = instance.host().graph();
    Json file =
        Json.document()
            .put("decimals", instance.scale().decimals())
            .put("minimize", instance.scale().minimize())
            .put("names", list(graph.order(), instance.host()::name))
            .put("tables", list(graph.order(), v -> table(instance.function(v))))
            .put(
                "edges",
                list(
                    graph.size(),
                    e -> List.<Number>of(graph.tail(e), graph.head(e), instance.weight(e))));
    if (instance.limitsEdgeCount()) {
      IntStream sizes = IntStream.rangeClosed(0, graph.size());
      file.put("sizes", sizes.filter(instance.edgeCounts()::contains).toArray());
    }
    if (instance.hasFixedEdges()) {
      file.put("required", IntStream.range(0, graph.size()).filter(instance::isRequired).toArray());
      file.put(
          "forbidden", IntStream.range(0, graph.size()).filter(instance::isForbidden).toArray());
    }
    if (!instance.rankings().isEmpty()) {
      file.put("rankings", instance.rankings().stream().map(ScoresWriter::ranking).toList());
    }
    file.writeLine(out);
  }

  private static Json ranking(Ranking ranking) {
    return Json.object()
        .put("vertices", ranking.vertices())
        .put("tables", ranking.functions().stream().map(ScoresWriter::table).toList());
  }

  private static Json.Streamed table(DegreeFunction f) {
    return list(f.hostDegree() + 1, d -> f.allows(d) ? f.at(d) : null);
  }

  private static Json.Streamed list(int length, IntFunction<@Nullable Object> element) {
    return out -> IntStream.range(0, length).forEach(i -> out.accept(element.apply(i)));
  }
}
