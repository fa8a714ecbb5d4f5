package org.degopt.verify;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.degopt.formats.answer.ProofJson;
import org.degopt.formats.text.AtomicFile;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Source;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;
import org.degopt.graph.Subgraph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Ranking;
import org.degopt.proof.Proof;

/** Instances and proofs in the JSON of docs/certificates.md. Single quotes stand for double. */
final class ProofText {
  private ProofText() {}

  static String of(Proof proof) {
    return AtomicFile.text(
        out -> {
          try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            ProofJson.write(proof, json);
          }
        });
  }

  static Proof proof(String text) {
    return JsonInput.stream(Source.of(text.replace('\'', '"')), ProofJson::read);
  }

  static Proof rules(String rules) {
    return proof("{'format':1,'rules':[" + rules + "]}");
  }

  static Instance instance(String text) {
    JsonNode json = JsonInput.object(text.replace('\'', '"'));
    GraphBuilder graph = new GraphBuilder();
    json.get("edges").forEach(edge -> graph.add(edge.get(0).asInt(), edge.get(1).asInt()));
    JsonNode tables = json.get("tables");
    return Instance.of(Host.of(graph.build(tables.size())), v -> table(tables.get(v)))
        .withWeights(e -> json.get("edges").get(e).get(2).asLong())
        .withEdgeCounts(
            json.has("sizes")
                ? IntegerSet.of(list(json, "sizes").stream().mapToLong(JsonNode::asLong).toArray())
                : IntegerSet.ALL)
        .withRankings(list(json, "rankings").stream().map(ProofText::ranking).toList())
        .requiring(edges(json, "required"))
        .forbidding(edges(json, "forbidden"));
  }

  private static Subgraph edges(JsonNode json, String key) {
    Subgraph.Builder edges = Subgraph.builder();
    list(json, key).stream()
        .map(e -> json.get("edges").get(e.asInt()))
        .forEach(edge -> edges.add(edge.get(0).asInt(), edge.get(1).asInt()));
    return edges.build();
  }

  private static Ranking ranking(JsonNode json) {
    return new Ranking(
        list(json, "vertices").stream().map(JsonNode::asInt).toList(),
        list(json, "tables").stream().map(ProofText::table).toList());
  }

  private static DegreeFunction table(JsonNode scores) {
    return DegreeFunction.tabulate(
        scores.size() - 1, d -> scores.get(d).asLong(DegreeFunction.FORBIDDEN));
  }

  private static List<JsonNode> list(JsonNode json, String key) {
    return json.has(key) ? JsonInput.array(json.get(key), key) : List.of();
  }
}
