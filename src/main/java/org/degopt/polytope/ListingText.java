package org.degopt.polytope;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.degopt.formats.text.Quoting;

/** Writes a polytope for a reader, without the degrees that no subgraph has. */
final class ListingText {
  private final ListingWriter content;
  private final Listing listing;
  private final Space space;
  private final int width;
  private final BitSet shown = new BitSet();

  ListingText(ListingWriter content, int width) {
    this.content = content;
    this.width = width;
    listing = content.listing();
    space = listing.space();
    // Every degree occurs on the hosts that have a closed form.
    if (space.sequences() || listing.computed() == null) {
      shown.set(0, space.length());
    } else {
      listing.vertices().get().flatMapToInt(x -> IntStream.of(x.support())).forEach(shown::set);
    }
  }

  void write(Writer out) throws IOException {
    if (listing.vertexCount() == 0) {
      out.write(
          "0 "
              + space.noun()
              + "s, 0 vertices: the polytope is empty, as no subgraph is permitted\n");
      return;
    }
    out.write(summary() + "\n");
    if (shown.cardinality() < space.length()) {
      out.write(
          VertexTable.wrapped(List.of(("always 0, and left out: " + leftOut()).split(" ")), width)
              + "\n");
    }
    out.write("\n");
    new VertexTable(listing, shown.stream().toArray(), width).write(out);
    Facets facets = content.facets();
    if (facets != null) {
      List<Row> equations =
          facets.equations().stream().filter(row -> row.support().anyMatch(shown::get)).toList();
      out.write("\n" + counted(equations.size(), "equation", "equations") + "\n");
      for (Row row : equations) {
        out.write(relation(row, "=") + "\n");
      }
      out.write("\n" + counted(facets.inequalities().size(), "facet", "facets") + "\n");
      for (Row row : facets.inequalities()) {
        out.write(inequality(row) + "\n");
      }
    }
    Polytope polytope = listing.computed();
    if (polytope != null && content.certificates()) {
      for (Polytope.Vertex vertex : polytope.vertices()) {
        out.write(
            "\n"
                + point(vertex.point())
                + "\n  objective "
                + entries(vertex.objective()::get)
                + "\n  subgraph  "
                + Quoting.printable(content.edges(vertex.witness()))
                + "\n");
      }
    }
    if (polytope != null && content.others()) {
      out.write("\n");
      for (Point point : listing.others().toList()) {
        out.write(point(point) + " = " + polytope.combination(point).spelled(this::point) + "\n");
      }
    }
  }

  private String summary() {
    BigInteger points = listing.pointCount();
    return (points == null ? "" : counted(points, space.noun(), space.noun() + "s") + ", ")
        + counted(listing.vertexCount(), "vertex", "vertices")
        + ", dimension "
        + listing.dimension()
        + (listing.dimension() == 0 ? ": a single point" : "");
  }

  /** Returns the coordinates that are not shown, as in "e0, e5..e29". */
  private String leftOut() {
    List<String> runs = new ArrayList<>();
    int first = shown.nextClearBit(0);
    while (first < space.length()) {
      int last = first;
      while (last + 1 < space.length() && last + 1 != space.leftLength() && !shown.get(last + 1)) {
        last++;
      }
      runs.add(space.label(first) + (last == first ? "" : ".." + space.label(last)));
      first = shown.nextClearBit(last + 1);
    }
    return String.join(", ", runs);
  }

  /** Turns an inequality so that its right side is not negative, and its left has a plus. */
  private String inequality(Row row) {
    int sign = row.constant().signum();
    return sign > 0 || (sign == 0 && row.support().anyMatch(i -> row.coefficient(i).signum() < 0))
        ? relation(row.negate(), "<=")
        : relation(row, ">=");
  }

  /** Sets the terms, the positive ones first, against the constant. */
  private String relation(Row row, String sign) {
    List<String> words = new ArrayList<>();
    row.support()
        .boxed()
        .sorted(Comparator.comparingInt(i -> -row.coefficient(i).signum()))
        .forEachOrdered(i -> words.add(term(row.coefficient(i), i, words.isEmpty())));
    words.add(sign + " " + row.constant().negate());
    return VertexTable.wrapped(words, width);
  }

  private String term(BigInteger coefficient, int i, boolean isFirst) {
    return (coefficient.signum() < 0 ? "- " : isFirst ? "" : "+ ")
        + (coefficient.abs().equals(BigInteger.ONE) ? "" : coefficient.abs() + " ")
        + Quoting.printable(space.label(i));
  }

  private String point(Point point) {
    return "(" + entries(point::at) + ")";
  }

  private String entries(IntFunction<Number> entry) {
    return shown.stream().mapToObj(entry).map(Number::toString).collect(joining(","));
  }

  private static String counted(Number count, String one, String many) {
    return count + " " + (count.doubleValue() == 1 ? one : many);
  }
}
