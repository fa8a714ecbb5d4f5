package org.degopt.formats.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes JSON objects from maps, lists and plain values, without loading Jackson's data binding.
 */
public final class Json {
  /** The version of everything that degopt prints or stores as JSON. */
  public static final int FORMAT = 1;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();

  /** An array that is too long to hold: it passes its elements on as they are written. */
  public interface Streamed {
    void forEach(Consumer<@Nullable Object> element);
  }

  /** A value that writes itself. */
  public interface Custom {
    void write(JsonGenerator json) throws IOException;
  }

  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  private Json() {}

  public static Json object() {
    return new Json();
  }

  /** Returns an object that opens with the format version. */
  public static Json document() {
    return object().put("format", FORMAT);
  }

  /**
   * Sets a field. Anything but a number, Boolean, array, collection, map or Json becomes a string.
   */
  public Json put(String key, @Nullable Object value) {
    fields.put(key, value);
    return this;
  }

  /** Sets a field to a time, rounded to microseconds. */
  public Json putSeconds(String key, double seconds) {
    return put(key, seconds(seconds));
  }

  public static BigDecimal seconds(double seconds) {
    return BigDecimal.valueOf(Math.round(seconds * 1e6), 6);
  }

  /** Writes the object as one line. */
  public void writeLine(Writer out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      write(json, this);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    out.write('\n');
  }

  /** Returns the object as one line, with its line end. */
  @Override
  public String toString() {
    return AtomicFile.text(this::writeLine);
  }

  private static void write(JsonGenerator json, @Nullable Object value) {
    try {
      if (value instanceof Json object) {
        write(json, object.fields);
      } else if (value instanceof Map<?, ?> map) {
        json.writeStartObject();
        for (Map.Entry<?, ?> field : map.entrySet()) {
          json.writeFieldName(String.valueOf(field.getKey()));
          write(json, field.getValue());
        }
        json.writeEndObject();
      } else if (value instanceof Custom custom) {
        custom.write(json);
      } else if (value instanceof Streamed elements) {
        json.writeStartArray();
        elements.forEach(element -> write(json, element));
        json.writeEndArray();
      } else if (value instanceof Collection<?> elements) {
        write(json, (Streamed) elements::forEach);
      } else if (value instanceof int[] integers) {
        json.writeArray(integers, 0, integers.length);
      } else if (value == null || value instanceof Number || value instanceof Boolean) {
        json.writeObject(value);
      } else {
        json.writeString(value.toString());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
