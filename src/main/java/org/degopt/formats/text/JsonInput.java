package org.degopt.formats.text;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/** Reads JSON with exact numbers, and with errors in the user's terms. */
public final class JsonInput {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          // Python writes NaN for a missing attribute.
          .enable(com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  /** Reads one value from a parser. */
  public interface Reading<T> {
    T from(JsonParser parser) throws IOException;
  }

  private JsonInput() {}

  /** Reads a whole source as one JSON object. */
  public static JsonNode object(Source source) {
    return stream(
        source,
        parser -> {
          if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw new InputException("expected a JSON object");
          }
          return parser.readValueAsTree();
        });
  }

  /** Reads a whole source, which must not be empty, as one JSON value. */
  public static JsonNode value(Source source) {
    return stream(source, JsonParser::readValueAsTree);
  }

  /** Reads one JSON object from a string. */
  public static JsonNode object(String text) {
    return object(Source.of(text));
  }

  /** Reads the one value of a source piece by piece. */
  public static <T> T stream(Source source, Reading<T> reading) {
    try (JsonParser parser = MAPPER.createParser(source.reader())) {
      T value = reading.from(parser);
      if (parser.nextToken() != null) {
        source.at(parser.currentLocation().getLineNr());
        throw new InputException("more follows the first JSON value");
      }
      return value;
    } catch (JsonProcessingException e) {
      source.at(e.getLocation() == null ? 0 : e.getLocation().getLineNr());
      throw new InputException(
          "malformed JSON: "
              + e.getOriginalMessage()
                  .replaceAll(
                      "(?s)\\s*\\((start marker|for \\w+ starting) at .*|: (enable `|maybe a ).*",
                      ""),
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a tree as one line, with its numbers in plain notation. */
  public static String toText(JsonNode tree) {
    return AtomicFile.text(out -> MAPPER.writeValue(out, tree));
  }

  /** Refuses a document from a later release. One without a version is taken as current. */
  public static void checkFormat(JsonNode document) {
    JsonNode format = document.path("format");
    if (!format.isMissingNode() && !format.asText().matches(Json.FORMAT + "(\\.0+)?")) {
      throw new InputException(
          "it has format "
              + format
              + ", and this release reads format "
              + Json.FORMAT
              + "; upgrade degopt");
    }
  }

  /** Refuses a key that is not known, since a misspelt one would be ignored in silence. */
  public static void checkKeys(JsonNode object, Collection<String> known) {
    if (!object.isObject()) {
      throw new InputException("expected an object, found " + excerpt(object));
    }
    object
        .fieldNames()
        .forEachRemaining(
            key -> {
              if (!known.contains(key)) {
                String close = Spelling.suggest(key, known.stream());
                throw new InputException(
                    "unknown key "
                        + Quoting.excerpt(key)
                        + (close.isEmpty() ? "; the keys are " + String.join(", ", known) : close));
              }
            });
  }

  /** Returns the elements of an array. The description is for the error if it is none. */
  public static List<JsonNode> array(JsonNode node, String what) {
    if (!node.isArray()) {
      throw new InputException("expected a list of " + what + ", found " + excerpt(node));
    }
    List<JsonNode> elements = new ArrayList<>();
    node.forEach(elements::add);
    return elements;
  }

  /** Returns a string, or a number as text. */
  public static String text(JsonNode node, String what) {
    if (!node.isTextual() && !node.isNumber()) {
      throw new InputException("expected " + what + ", found " + excerpt(node));
    }
    return node.asText();
  }

  /** Returns a string, a number, or a list of them joined by commas. */
  public static String joined(JsonNode node, String what) {
    return node.isArray() && !node.isEmpty()
        ? array(node, what).stream().map(element -> text(element, what)).collect(joining(","))
        : text(node, what);
  }

  public static BigDecimal decimal(JsonNode node) {
    return Numbers.decimal(text(node, "a number"));
  }

  /** Returns a number, or null for a JSON null or a missing field. */
  public static @Nullable BigDecimal optionalDecimal(JsonNode node) {
    return node.isNull() || node.isMissingNode() ? null : decimal(node);
  }

  public static long integer(JsonNode node, String what) {
    if (!node.canConvertToExactIntegral() || !node.canConvertToLong()) {
      throw new InputException("expected an integer for " + what + ", found " + excerpt(node));
    }
    return node.longValue();
  }

  private static String excerpt(JsonNode node) {
    return node.isMissingNode() ? "nothing" : Quoting.excerpt(node.toString());
  }
}
