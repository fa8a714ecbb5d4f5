package org.degopt.formats.answer;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.degopt.graph.InputException;
import org.degopt.proof.Proof;

/**
 * A proof as JSON, in the format of docs/certificates.md. The rules form a flat list, each before
 * its subproofs, so that the JSON stays shallow however deep the proof is.
 */
public final class ProofJson {
  /** The version of the format. */
  static final int FORMAT = 1;

  private static final long MAX_TOKENS = 100_000_000;

  private ProofJson() {}

  /**
   * Reads the object at which a parser stands, or its first if it has not started, and leaves the
   * parser at the object's end. Only the checker can tell whether the proof holds.
   *
   * @throws InputException if it is damaged, too large or too deep
   */
  public static Proof read(JsonParser parser) throws IOException {
    return new ProofReader(parser, MAX_TOKENS).certificate();
  }

  /** Writes a proof as one object. */
  public static void write(Proof proof, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("format", FORMAT);
    json.writeArrayFieldStart("rules");
    Deque<Proof> waiting = new ArrayDeque<>(List.of(proof));
    while (!waiting.isEmpty()) {
      json.writeStartObject();
      List<Proof> subproofs = writeRule(waiting.pop(), json);
      json.writeEndObject();
      for (int i = subproofs.size() - 1; i >= 0; i--) {
        waiting.push(subproofs.get(i));
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** Writes the fields of a rule, and returns its subproofs. */
  private static List<Proof> writeRule(Proof proof, JsonGenerator json) throws IOException {
    json.writeStringField("rule", proof.getClass().getSimpleName().toLowerCase(Locale.ROOT));
    if (proof instanceof Proof.Prices prices) {
      writePrices(prices, json);
      return List.of(prices.then());
    } else if (proof instanceof Proof.Ends ends) {
      write("edges", ends.edges(), json);
      write("at_tail", ends.atTail(), json);
      write("at_head", ends.atHead(), json);
    } else if (proof instanceof Proof.Cases cases) {
      json.writeStringField("quantity", word(cases.quantity()));
      json.writeNumberField("subject", cases.subject());
      json.writeNumberField("threshold", cases.threshold());
      return List.of(cases.atMost(), cases.above());
    } else if (proof instanceof Proof.Impossible impossible) {
      return List.of(impossible.then());
    } else if (proof instanceof Proof.Reduce reduce) {
      json.writeNumberField("limit", reduce.limit());
      json.writeArrayFieldStart("steps");
      for (Proof.Step step : reduce.steps()) {
        json.writeStartArray();
        json.writeString(word(step.move()));
        json.writeNumber(step.subject());
        json.writeEndArray();
      }
      json.writeEndArray();
      json.writeNumberField("parts", reduce.parts().size());
      return reduce.parts();
    } else if (proof instanceof Proof.Regions regions) {
      json.writeArrayFieldStart("regions");
      for (Proof.Region region : regions.regions()) {
        write(region.vertices(), json);
      }
      json.writeEndArray();
      return regions.regions().stream().map(Proof.Region::proof).toList();
    } else if (proof instanceof Proof.Table table) {
      json.writeNumberField("limit", table.limit());
      write("order", table.order(), json);
    }
    return List.of();
  }

  private static void writePrices(Proof.Prices prices, JsonGenerator json) throws IOException {
    json.writeNumberField("unit", prices.unit());
    write("by_vertex", prices.byVertex(), json);
    json.writeNumberField("per_edge", prices.perEdge());
    write("reference", prices.reference(), json);
    if (!prices.cuts().isEmpty()) {
      json.writeArrayFieldStart("cuts");
      for (Proof.Cut cut : prices.cuts()) {
        json.writeStartArray();
        json.writeNumber(cut.multiplier());
        json.writeNumber(cut.parent());
        write(cut.vertices(), json);
        write(cut.pivotVertices(), json);
        write(cut.pivotEdges(), json);
        json.writeEndArray();
      }
      json.writeEndArray();
    }
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static void write(String key, long[] numbers, JsonGenerator json) throws IOException {
    if (numbers.length > 0) {
      json.writeFieldName(key);
      json.writeArray(numbers, 0, numbers.length);
    }
  }

  private static void write(String key, int[] numbers, JsonGenerator json) throws IOException {
    if (numbers.length > 0) {
      json.writeFieldName(key);
      write(numbers, json);
    }
  }

  private static void write(int[] numbers, JsonGenerator json) throws IOException {
    json.writeArray(numbers, 0, numbers.length);
  }
}
