package org.degopt.polytope;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.degopt.formats.text.Quoting;

/**
 * Lays the vertices out within a width: in columns as in the paper, or else in rows, or else as
 * their entries that are not zero.
 */
final class VertexTable {
  private static final String BETWEEN_SIDES = "⊕";

  private final Listing listing;
  private final int[] coordinates;
  private final int width;
  private final List<String> labels;

  /** The position of the right side's first coordinate, or -1. */
  private final int firstRight;

  /** The room for any entry. */
  private final int digits;

  /** Takes the coordinates to show, and a listing that has a vertex. */
  VertexTable(Listing listing, int[] coordinates, int width) {
    this.listing = listing;
    this.coordinates = coordinates;
    this.width = width;
    Space space = listing.space();
    labels = IntStream.of(coordinates).mapToObj(i -> Quoting.printable(space.label(i))).toList();
    firstRight =
        IntStream.range(1, coordinates.length)
            .filter(
                k ->
                    coordinates[k - 1] < space.leftLength() && coordinates[k] >= space.leftLength())
            .findFirst()
            .orElse(-1);
    digits = Integer.toString(space.host().order()).length();
  }

  void write(Writer out) throws IOException {
    int margin = labels.stream().mapToInt(String::length).max().orElse(0) + 1;
    String heading = row(labels::get, " ");
    if (margin + listing.vertexCount() * (digits + 1) <= width) {
      writeColumns(margin, out);
      return;
    }
    boolean fits = heading.length() <= width;
    out.write(fits ? heading + "\n" : "nonzero entries:\n");
    for (Iterator<Point> each = listing.vertices().get().iterator(); each.hasNext(); ) {
      Point vertex = each.next();
      out.write((fits ? row(k -> entry(vertex, k), BETWEEN_SIDES) : sparse(vertex)) + "\n");
    }
  }

  private void writeColumns(int margin, Writer out) throws IOException {
    List<Point> vertices = listing.vertices().get().toList();
    for (int k = 0; k < coordinates.length; k++) {
      if (k == firstRight) {
        out.write(
            " ".repeat(margin) + padded(BETWEEN_SIDES, digits + 1).repeat(vertices.size()) + "\n");
      }
      out.write(labels.get(k) + " ".repeat(margin - labels.get(k).length()));
      for (Point vertex : vertices) {
        out.write(padded(entry(vertex, k), digits + 1));
      }
      out.write("\n");
    }
  }

  private String row(IntFunction<String> cell, String betweenSides) {
    List<String> cells = new ArrayList<>();
    for (int k = 0; k < coordinates.length; k++) {
      if (k == firstRight) {
        cells.add(betweenSides);
      }
      cells.add(padded(cell.apply(k), Math.max(digits, labels.get(k).length())));
    }
    return String.join(" ", cells);
  }

  private String sparse(Point vertex) {
    List<String> entries =
        IntStream.range(0, coordinates.length)
            .filter(k -> vertex.at(coordinates[k]) != 0)
            .mapToObj(k -> labels.get(k) + "=" + entry(vertex, k))
            .toList();
    return entries.isEmpty() ? "(none)" : wrapped(entries, width);
  }

  /** Joins words with spaces, and goes on in an indented line before the width is passed. */
  static String wrapped(List<String> words, int width) {
    StringBuilder text = new StringBuilder();
    int lineStart = 0;
    for (String word : words) {
      if (text.length() > 0 && text.length() - lineStart + 1 + word.length() > width) {
        lineStart = text.append('\n').length();
        text.append("    ");
      } else if (text.length() > 0) {
        text.append(' ');
      }
      text.append(word);
    }
    return text.toString();
  }

  private String entry(Point vertex, int k) {
    return Integer.toString(vertex.at(coordinates[k]));
  }

  private static String padded(String text, int length) {
    return " ".repeat(length - text.length()) + text;
  }
}
