package org.degopt.formats.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/** A cursor over the lines of a source, each split into fields at white space. */
public final class Lines {
  private final Source source;
  private String text = "";
  private long number;
  private int[] edges = new int[16];
  private int fields;

  public Lines(Source source) {
    this.source = source;
  }

  /** Moves to the next line, and returns whether there is one. */
  public boolean next() {
    String line;
    try {
      line = source.reader().readLine();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (line == null) {
      return false;
    }
    source.at(++number);
    text = line;
    fields = 0;
    for (int i = 0; i < line.length(); i++) {
      if (!isSpace(line.charAt(i))) {
        if (2 * fields == edges.length) {
          edges = Arrays.copyOf(edges, 4 * fields);
        }
        edges[2 * fields] = i;
        while (i < line.length() && !isSpace(line.charAt(i))) {
          i++;
        }
        edges[2 * fields++ + 1] = i;
      }
    }
    return true;
  }

  /** Moves to the next line that is not blank and starts with none of the comment characters. */
  public boolean nextData(String commentMarks) {
    while (next()) {
      if (fields > 0 && !isComment(commentMarks)) {
        return true;
      }
    }
    return false;
  }

  public boolean isComment(String marks) {
    return fields > 0 && marks.indexOf(text.charAt(edges[0])) >= 0;
  }

  /** Returns the line without the white space around it. */
  public String text() {
    return fields == 0 ? "" : text.substring(edges[0], edges[2 * fields - 1]);
  }

  /** Returns the error for a current line that is not what is described. */
  public InputException unexpected(String expected) {
    return new InputException("expected " + expected + ", found " + Quoting.excerpt(text()));
  }

  public int fields() {
    return fields;
  }

  public String field(int i) {
    return text.substring(edges[2 * i], edges[2 * i + 1]);
  }

  /** Returns a field, or null if the line is too short. */
  public @Nullable String optionalField(int i) {
    return i < fields ? field(i) : null;
  }

  /** Returns the fields, where one in double quotes may hold spaces and backslash escapes. */
  public List<String> quotedFields() {
    List<String> values = new ArrayList<>(fields);
    int end = 0;
    for (int i = 0; i < fields; i++) {
      if (edges[2 * i] < end) {
        continue;
      }
      if (text.charAt(edges[2 * i]) != '"') {
        values.add(field(i));
        continue;
      }
      StringBuilder value = new StringBuilder();
      end = Quoting.unquote(text, edges[2 * i], value);
      if (end < text.length() && !isSpace(text.charAt(end))) {
        throw new InputException("expected a space after the closing quote");
      }
      values.add(value.toString());
    }
    return values;
  }

  /** Returns field i as an integer from 0 up. The description is for the error if it is none. */
  public long count(int i, String what) {
    if (i >= fields) {
      throw new InputException(
          "expected " + what + ", but the line ends: " + Quoting.excerpt(text()));
    }
    long value;
    try {
      value = Long.parseLong(text, edges[2 * i], edges[2 * i + 1], 10);
    } catch (NumberFormatException e) {
      value = -1;
    }
    if (value < 0) {
      throw new InputException("expected " + what + ", found " + Quoting.excerpt(field(i)));
    }
    return value;
  }

  /** Returns field i, a vertex number in 1..order, counted from 0. */
  public int vertex(int i, long order) {
    long number = count(i, "a vertex number");
    if (number < 1 || number > order) {
      throw new InputException("vertex " + number + " is outside 1.." + order);
    }
    return (int) number - 1;
  }

  /** Removes white space from both ends, with the kinds that word processors leave behind. */
  public static String strip(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
  }
}
