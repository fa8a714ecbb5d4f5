package org.degopt.formats.host;

import java.util.regex.Pattern;
import org.degopt.formats.text.Heap;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.degopt.graph.Names;
import org.jspecify.annotations.Nullable;

/** McKay's graph6 and sparse6: a graph on each line, six bits to a character, vertices from 0. */
final class Graph6Reader {
  private static final Pattern HEADER = Pattern.compile("^>>(graph|sparse)6<<");

  private final String text;
  private long bit;

  private Graph6Reader(String text) {
    this.text = text;
  }

  /** Returns the next graph, or null at the end. */
  static @Nullable HostFile next(Lines lines, Source source, ReadOptions options) {
    while (lines.nextData("#")) {
      String line = HEADER.matcher(lines.text()).replaceFirst("");
      if (!line.isEmpty()) {
        return read(line, new Entries(source, options));
      }
    }
    return null;
  }

  /** Returns whether a line can only be one of these formats. */
  static boolean recognizes(String line) {
    if (HEADER.matcher(line).find()) {
      return true;
    }
    if (!line.matches(":?[?-~]+")) {
      return false;
    }
    int n = line.charAt(0) - 63;
    return line.startsWith(":") || n == 63 || line.length() == 1 + (n * (n - 1) / 2 + 5) / 6;
  }

  private static HostFile read(String line, Entries entries) {
    if (line.startsWith("&") || line.startsWith(";")) {
      throw new InputException(
          "digraph6 and incremental sparse6 are not read; convert them to graph6 with nauty");
    }
    boolean sparse = line.startsWith(":");
    Graph6Reader reader = new Graph6Reader(sparse ? line.substring(1) : line);
    reader
        .text
        .chars()
        .filter(c -> c < 63 || c > 126)
        .findFirst()
        .ifPresent(
            c -> {
              throw new InputException(
                  Quoting.excerpt(Character.toString(c))
                      + " is not a character of graph6 or sparse6");
            });
    long order = reader.order();
    Heap.require(order, 0);
    if (sparse) {
      reader.sparse(order, entries);
    } else {
      reader.dense(order, entries);
    }
    return entries.build(Names.numbered(order, 0)).withoutColumns();
  }

  private long order() {
    int marks = text.startsWith("~~") ? 2 : text.startsWith("~") ? 1 : 0;
    int width = marks == 0 ? 6 : 18 * marks;
    bit = 6L * marks;
    if (left() < width) {
      throw new InputException("the line ends inside the number of vertices");
    }
    return bits(width);
  }

  private void dense(long order, Entries entries) {
    long needed = (order * (order - 1) / 2 + 5) / 6;
    if (left() / 6 != needed) {
      throw new InputException(
          "a graph6 line for %s vertices has %s characters, but this one has %s"
              .formatted(order, bit / 6 + needed, text.length()));
    }
    for (int v = 1; v < order; v++) {
      for (int u = 0; u < v; u++) {
        if (bits(1) == 1) {
          entries.edge(u, v, null);
        }
      }
    }
  }

  private void sparse(long order, Entries entries) {
    int width = 64 - Long.numberOfLeadingZeros(Math.max(0, order - 1));
    long v = 0;
    while (left() > width && v < order) {
      v += bits(1);
      long x = bits(width);
      if (x > v) {
        v = x;
      } else if (v < order) {
        entries.edge((int) x, (int) v, null);
      }
    }
    // Some writers pad with whole characters of ones.
    if (left() >= 6 && !text.substring((int) (bit + 5) / 6).matches("~*")) {
      throw new InputException(
          "the sparse6 line has characters that belong to no edge; it is damaged or cut short");
    }
  }

  private long left() {
    return 6L * text.length() - bit;
  }

  private long bits(int count) {
    long value = 0;
    for (int i = 0; i < count; i++, bit++) {
      value = value << 1 | ((text.charAt((int) (bit / 6)) - 63) >> (5 - bit % 6) & 1);
    }
    return value;
  }
}
