package org.degopt.formats.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.graph.InputException;

/** Keeps users' text as text when it is put inside other text. */
public final class Quoting {
  private static final Pattern FORMULA = Pattern.compile("'*([=+\\-@\\t\\r]|# ).*", Pattern.DOTALL);
  private static final Pattern CHARACTER = Pattern.compile("\\X");

  private Quoting() {}

  /** Returns the start of some input in quotes, for a message. */
  public static String excerpt(String text) {
    return "'" + printable(text.length() > 60 ? start(text, 60) + "..." : text) + "'";
  }

  /**
   * Returns at most so many chars from the start of a text. It ends between two characters as a
   * reader sees them, so an emoji stays whole and a letter keeps its accent.
   */
  public static String start(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    // Two more chars show whether the character at the cut goes on.
    Matcher character = CHARACTER.matcher(text).region(0, Math.min(text.length(), length + 2));
    int end = 0;
    while (character.find() && character.end() <= length) {
      end = character.end();
    }
    return text.substring(0, end);
  }

  /** Replaces the control characters that a terminal would obey, and halves of characters. */
  public static String printable(String text) {
    return text.replace('\t', ' ').replaceAll("[\\p{Cc}\\p{Cs}]", "?");
  }

  /** Returns one word for a POSIX shell. */
  public static String shell(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** Returns a command line for a POSIX shell. */
  public static String shell(List<String> words) {
    return words.stream().map(Quoting::shell).collect(joining(" "));
  }

  /**
   * Returns a spreadsheet cell, with an apostrophe before what would otherwise be a formula or a
   * comment.
   */
  public static String cell(String text) {
    return FORMULA.matcher(text).matches() && !text.matches("-\\d+(\\.\\d+)?") ? "'" + text : text;
  }

  /** Undoes {@link #cell}. */
  static String uncell(String text) {
    return text.startsWith("'") && FORMULA.matcher(text).matches() ? text.substring(1) : text;
  }

  /** Returns a field for a line that is split at white space, in double quotes if need be. */
  public static String field(String text) {
    if (text.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.:/-]*")) {
      return text;
    }
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }

  /** Returns edges as words like a--b, for people to read. */
  public static List<String> edges(List<List<String>> edges) {
    return edges.stream()
        .map(ends -> ends.stream().map(Quoting::field).collect(joining("--")))
        .toList();
  }

  /** Reads a quoted {@link #field} that opens at a position, and returns where it ends. */
  static int unquote(String line, int open, StringBuilder value) {
    for (int i = open + 1; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"') {
        return i + 1;
      }
      int escape = c == '\\' && i + 1 < line.length() ? "\\\"nr".indexOf(line.charAt(i + 1)) : -1;
      value.append(escape < 0 ? c : "\\\"\n\r".charAt(escape));
      i += escape < 0 ? 0 : 1;
    }
    throw new InputException("a quote is never closed: " + excerpt(line.substring(open)));
  }

  /**
   * Returns text for an element or attribute of XML or HTML. What XML cannot hold becomes U+FFFD.
   */
  public static String markup(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if ("<>&\"'\t\n\r".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
              } else {
                escaped.appendCodePoint(c < ' ' || c == 0xfffe || c == 0xffff ? 0xfffd : c);
              }
            });
    return escaped.toString();
  }
}
