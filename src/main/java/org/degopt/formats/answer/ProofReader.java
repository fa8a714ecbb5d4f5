package org.degopt.formats.answer;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.InputException;
import org.degopt.proof.Proof;
import org.degopt.verify.Checker;
import org.jspecify.annotations.Nullable;

/** Reads a proof token by token, and refuses whatever the format does not define. */
final class ProofReader {
  private static final int[] NO_INDICES = {};
  private static final long[] NO_NUMBERS = {};

  /** The fields of any rule, with their defaults, and the keys that were given. */
  private static final class Fields {
    final Set<String> keys = new HashSet<>();
    final List<Proof.Cut> cuts = new ArrayList<>();
    final List<Proof.Step> steps = new ArrayList<>();
    final List<int[]> regions = new ArrayList<>();
    String rule = "";
    Proof.@Nullable Quantity quantity;
    long unit = 1;
    long perEdge;
    long threshold;
    long limit;
    int subject;
    int parts;
    long[] byVertex = NO_NUMBERS;
    long[] atTail = NO_NUMBERS;
    long[] atHead = NO_NUMBERS;
    int[] reference = NO_INDICES;
    int[] edges = NO_INDICES;
    int[] order = NO_INDICES;
  }

  private final JsonParser parser;
  private final long maxTokens;
  private long tokens;
  private long rules;
  private long[] buffer = new long[16];

  ProofReader(JsonParser parser, long maxTokens) {
    this.parser = parser;
    this.maxTokens = maxTokens;
  }

  Proof certificate() throws IOException {
    expect(parser.hasCurrentToken() ? parser.currentToken() : next(), JsonToken.START_OBJECT);
    Proof proof = null;
    boolean hasFormat = false;
    while (next() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      next();
      if (key.equals("format") && !hasFormat) {
        hasFormat = true;
        if (number() != ProofJson.FORMAT) {
          throw new InputException(
              "the proof has format %s, and this release reads format %s; upgrade degopt"
                  .formatted(number(), ProofJson.FORMAT));
        }
      } else if (key.equals("rules") && proof == null) {
        expect(parser.currentToken(), JsonToken.START_ARRAY);
        proof = proof(1);
        if (next() != JsonToken.END_ARRAY) {
          throw damaged("more rules follow the end of the proof");
        }
      } else {
        throw damaged("the key " + Quoting.excerpt(key) + " is unknown or repeated");
      }
    }
    if (proof == null || !hasFormat) {
      throw damaged("it needs \"format\" and \"rules\"");
    }
    return proof;
  }

  private Proof proof(int depth) throws IOException {
    if (depth > Checker.MAX_DEPTH) {
      throw new InputException("the proof nests more than " + Checker.MAX_DEPTH + " rules deep");
    }
    Fields f = fields();
    return switch (f.rule) {
      case "ceiling" -> {
        allow(f);
        yield Proof.CEILING;
      }
      case "handshake" -> {
        allow(f);
        yield new Proof.Handshake();
      }
      case "prices" -> {
        allow(f, "unit", "by_vertex", "per_edge", "reference", "cuts");
        yield new Proof.Prices(
            f.unit, f.byVertex, f.perEdge, f.reference, f.cuts, proof(depth + 1));
      }
      case "ends" -> {
        allow(f, "edges", "at_tail", "at_head");
        yield new Proof.Ends(f.edges, f.atTail, f.atHead);
      }
      case "cases" -> {
        allow(f, "quantity", "subject", "threshold");
        if (f.quantity == null) {
          throw damaged("cases need a \"quantity\"");
        }
        yield new Proof.Cases(
            f.quantity, f.subject, f.threshold, proof(depth + 1), proof(depth + 1));
      }
      case "impossible" -> {
        allow(f);
        yield new Proof.Impossible(proof(depth + 1));
      }
      case "reduce" -> {
        allow(f, "limit", "steps", "parts");
        if (f.parts < 0) {
          throw damaged("the number of parts is negative");
        }
        List<Proof> parts = new ArrayList<>();
        while (parts.size() < f.parts) {
          parts.add(proof(depth + 1));
        }
        yield new Proof.Reduce(f.limit, f.steps, parts);
      }
      case "regions" -> {
        allow(f, "regions");
        List<Proof.Region> regions = new ArrayList<>();
        for (int[] vertices : f.regions) {
          regions.add(new Proof.Region(vertices, proof(depth + 1)));
        }
        yield new Proof.Regions(regions);
      }
      case "table" -> {
        allow(f, "limit", "order");
        yield new Proof.Table(f.limit, f.order);
      }
      default -> throw damaged("there is no rule " + Quoting.excerpt(f.rule));
    };
  }

  private Fields fields() throws IOException {
    if (next() == JsonToken.END_ARRAY) {
      throw damaged("the rules end before the proof does");
    }
    rules++;
    expect(parser.currentToken(), JsonToken.START_OBJECT);
    Fields f = new Fields();
    while (next() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      if (!f.keys.add(key)) {
        throw damaged("the key " + Quoting.excerpt(key) + " is repeated");
      }
      next();
      switch (key) {
        case "rule" -> f.rule = text();
        case "quantity" -> f.quantity = oneOf(Proof.Quantity.values());
        case "unit" -> f.unit = number();
        case "per_edge" -> f.perEdge = number();
        case "threshold" -> f.threshold = number();
        case "limit" -> f.limit = number();
        case "subject" -> f.subject = index(number());
        case "parts" -> f.parts = index(number());
        case "by_vertex" -> f.byVertex = numbers();
        case "at_tail" -> f.atTail = numbers();
        case "at_head" -> f.atHead = numbers();
        case "reference" -> f.reference = indices();
        case "edges" -> f.edges = indices();
        case "order" -> f.order = indices();
        case "cuts" -> each(() -> f.cuts.add(cut()));
        case "steps" -> each(() -> f.steps.add(step()));
        case "regions" -> each(() -> f.regions.add(indices()));
        default -> throw damaged("the key " + Quoting.excerpt(key) + " is unknown");
      }
    }
    return f;
  }

  private void allow(Fields f, String... keys) {
    for (String key : f.keys) {
      if (!key.equals("rule") && !Arrays.asList(keys).contains(key)) {
        throw damaged("%s has no key \"%s\"".formatted(f.rule, key));
      }
    }
  }

  private Proof.Cut cut() throws IOException {
    expect(parser.currentToken(), JsonToken.START_ARRAY);
    Proof.Cut cut =
        new Proof.Cut(
            then().number(),
            index(then().number()),
            then().indices(),
            then().indices(),
            then().indices());
    expect(next(), JsonToken.END_ARRAY);
    return cut;
  }

  private Proof.Step step() throws IOException {
    expect(parser.currentToken(), JsonToken.START_ARRAY);
    Proof.Step step = new Proof.Step(then().oneOf(Proof.Move.values()), index(then().number()));
    expect(next(), JsonToken.END_ARRAY);
    return step;
  }

  private interface Element {
    void read() throws IOException;
  }

  private void each(Element element) throws IOException {
    expect(parser.currentToken(), JsonToken.START_ARRAY);
    while (next() != JsonToken.END_ARRAY) {
      element.read();
    }
  }

  private long[] numbers() throws IOException {
    expect(parser.currentToken(), JsonToken.START_ARRAY);
    int count = 0;
    while (next() != JsonToken.END_ARRAY) {
      buffer = count < buffer.length ? buffer : Arrays.copyOf(buffer, 2 * count);
      buffer[count++] = number();
    }
    return Arrays.copyOf(buffer, count);
  }

  private int[] indices() throws IOException {
    long[] numbers = numbers();
    int[] indices = numbers.length == 0 ? NO_INDICES : new int[numbers.length];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = index(numbers[i]);
    }
    return indices;
  }

  private int index(long number) {
    if (number != (int) number) {
      throw damaged(number + " is too large for an index");
    }
    return (int) number;
  }

  private long number() throws IOException {
    expect(parser.currentToken(), JsonToken.VALUE_NUMBER_INT);
    if (parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER) {
      throw damaged(Quoting.excerpt(parser.getText()) + " does not fit in 64 bits");
    }
    return parser.getLongValue();
  }

  private String text() throws IOException {
    expect(parser.currentToken(), JsonToken.VALUE_STRING);
    return parser.getText();
  }

  private <E extends Enum<E>> E oneOf(E[] choices) throws IOException {
    for (E choice : choices) {
      if (ProofJson.word(choice).equals(text())) {
        return choice;
      }
    }
    throw damaged("the word " + Quoting.excerpt(text()) + " is unknown here");
  }

  private ProofReader then() throws IOException {
    next();
    return this;
  }

  private JsonToken next() throws IOException {
    if (++tokens > maxTokens) {
      throw new InputException("the proof is too large: it has over " + maxTokens + " JSON tokens");
    }
    JsonToken token = parser.nextToken();
    if (token == null) {
      throw damaged("it is cut short");
    }
    return token;
  }

  private void expect(JsonToken found, JsonToken wanted) throws IOException {
    if (found != wanted) {
      String what =
          switch (wanted) {
            case VALUE_NUMBER_INT -> "an integer";
            case VALUE_STRING -> "a word";
            default -> "'" + wanted.asString() + "'";
          };
      throw damaged("expected " + what + ", found " + Quoting.excerpt(parser.getText()));
    }
  }

  private InputException damaged(String cause) {
    return new InputException(
        "the proof is damaged" + (rules > 0 ? " at rule " + rules : "") + ": " + cause);
  }
}
