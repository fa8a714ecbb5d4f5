package org.degopt.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.degopt.formats.text.JsonInput;
import org.degopt.graph.InputException;
import org.degopt.problem.Confirmation;
import org.degopt.problem.Result;
import org.degopt.problem.Status;
import org.degopt.problem.Stop;
import org.degopt.problem.Verdict;

/**
 * One line of runs.jsonl: why a run stopped and what it answered, with what was measured. How it is
 * judged depends on the other runs, so that is recomputed and never read back.
 *
 * @param result the verified result, without its subgraph and certificate, under the entrant's
 *     label
 * @param details the other fields of the line, which are carried along as they are
 */
public record Run(Key key, Result result, ObjectNode details) {
  /** What identifies a run within a campaign. */
  public record Key(String instance, String solver, int repeat) {}

  static Run of(JsonNode line) {
    JsonInput.checkFormat(line);
    Key key =
        new Key(
            JsonInput.text(line.path("instance"), "an instance"),
            JsonInput.text(line.path("solver"), "a solver"),
            (int) JsonInput.integer(line.path("repeat"), "repeat"));
    Result result =
        new Result(
            key.solver,
            constant(Status.values(), line.path("status")),
            constant(Stop.values(), line.path("stop")),
            JsonInput.optionalDecimal(line.path("value")),
            JsonInput.optionalDecimal(line.path("bound")),
            null,
            line.path("seconds").asDouble(),
            JsonInput.array(line.path("methods"), "methods").stream()
                .map(JsonNode::asText)
                .toList(),
            null,
            line.path("message").asText(""),
            null,
            JsonInput.optionalDecimal(line.path("certified_bound")),
            line.path("certified").asBoolean(),
            Map.of());
    return new Run(
        key,
        result,
        line.<ObjectNode>deepCopy().without(List.of("verdict", "confirmed_by", "reason")));
  }

  /** Returns the line, with its judgement. */
  String line(Verdict verdict, List<Confirmation> confirmedBy, String reason) {
    ObjectNode line = details.deepCopy().put("verdict", verdict.toString());
    ArrayNode kinds = line.putArray("confirmed_by");
    confirmedBy.forEach(kind -> kinds.add(kind.toString()));
    return JsonInput.toText(reason.isEmpty() ? line : line.put("reason", reason)) + "\n";
  }

  /** Returns the number of vertices, or 0 if the run died before it had read the host. */
  int order() {
    return details.path("host").path("vertices").asInt();
  }

  private static <E> E constant(E[] constants, JsonNode name) {
    return Arrays.stream(constants)
        .filter(constant -> constant.toString().equals(name.asText()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "expected one of " + Arrays.toString(constants) + ", found " + name));
  }
}
