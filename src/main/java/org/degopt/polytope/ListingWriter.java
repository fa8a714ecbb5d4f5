package org.degopt.polytope;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.formats.answer.ResultJson;
import org.degopt.formats.text.Json;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Table;
import org.degopt.graph.Host;
import org.degopt.graph.Subgraph;

/**
 * Writes a polytope.
 *
 * @param certificates whether text shows each vertex's subgraph and objective; JSON and CSV always
 *     do
 * @param others whether to add the points that are not vertices, with their combinations where the
 *     format has room
 */
public record ListingWriter(Listing listing, boolean certificates, boolean others) {
  private static final int PAGE_WIDTH = 100;

  /** The formats. */
  public enum Layout {
    /** A column for each vertex, as in the paper. */
    MATRIX,
    JSON,
    CSV,
    /** The V-representation that lrs and cdd read. */
    EXT
  }

  public void write(Layout layout, Writer out) throws IOException {
    switch (layout) {
      case MATRIX -> writeText(out);
      case JSON -> json().writeLine(out);
      case CSV -> writeCsv(out);
      case EXT -> writeExt(out);
    }
  }

  private void writeText(Writer out) throws IOException {
    Space space = listing.space();
    String points =
        listing.pointCount() == null
            ? ""
            : listing.pointCount()
                + (space.sequences()
                    ? " degree sequences, "
                    : space.host().hasSides() ? " bi-enumerators, " : " enumerators, ");
    out.write(
        points + listing.vertexCount() + " vertices, dimension " + listing.dimension() + "\n");
    int width = Integer.toString(space.host().order()).length() + 1;
    List<Point> block = new ArrayList<>();
    for (Iterator<Point> vertices = listing.vertices().get().iterator(); vertices.hasNext(); ) {
      block.add(vertices.next());
      if (!vertices.hasNext() || (block.size() + 3) * width > PAGE_WIDTH) {
        writeBlock(block, width, out);
        block.clear();
      }
    }
    Polytope polytope = listing.computed();
    if (polytope != null && certificates) {
      for (Polytope.Vertex vertex : polytope.vertices()) {
        out.write(
            "\n"
                + vertex.point()
                + "\n  objective "
                + csv(vertex.objective())
                + "\n  subgraph  "
                + Quoting.printable(edges(vertex.witness()))
                + "\n");
      }
    }
    if (polytope != null && others) {
      out.write("\n");
      for (Point point : listing.others().toList()) {
        out.write(point + " = " + sum(polytope.combination(point)) + "\n");
      }
    }
  }

  private void writeBlock(List<Point> block, int width, Writer out) throws IOException {
    Space space = listing.space();
    int margin =
        IntStream.range(0, space.length()).map(i -> space.label(i).length()).max().orElse(0) + 1;
    out.write("\n");
    for (int i = 0; i < space.length(); i++) {
      if (i == space.leftLength()) {
        out.write(" ".repeat(margin) + (" ".repeat(width - 1) + "⊕").repeat(block.size()) + "\n");
      }
      out.write(Quoting.printable(space.label(i)) + " ".repeat(margin - space.label(i).length()));
      for (Point point : block) {
        String entry = Integer.toString(point.at(i));
        out.write(" ".repeat(width - entry.length()) + entry);
      }
      out.write("\n");
    }
  }

  private Json json() {
    Host host = listing.space().host();
    Json json =
        Json.document()
            .put(listing.space().sequences() ? "sequences" : "enumerators", listing.pointCount())
            .put("vertex_count", listing.vertexCount())
            .put("dimension", listing.dimension())
            .put("host", ResultJson.host(host))
            .put(
                "vertices",
                (Json.Streamed)
                    out -> listing.vertices().get().map(Point::toArray).forEachOrdered(out));
    Polytope polytope = listing.computed();
    if (polytope == null) {
      return json;
    }
    json.put(
        "certificates",
        polytope.vertices().stream()
            .map(
                vertex ->
                    Json.object()
                        .put("objective", vertex.objective())
                        .put("edges", ResultJson.edges(host, vertex.witness())))
            .toList());
    if (!others) {
      return json;
    }
    Map<Point, Integer> position = new HashMap<>();
    polytope.vertices().forEach(vertex -> position.put(vertex.point(), position.size()));
    return json.put(
        "combinations",
        (Json.Streamed)
            out ->
                listing
                    .others()
                    .forEachOrdered(
                        point -> {
                          Membership.Combination combination = polytope.combination(point);
                          out.accept(
                              Json.object()
                                  .put("point", point.toArray())
                                  .put(
                                      "vertices",
                                      combination.weights().keySet().stream()
                                          .map(position::get)
                                          .toList())
                                  .put("numerators", combination.weights().values())
                                  .put("denominator", combination.total()));
                        }));
  }

  private void writeCsv(Writer out) throws IOException {
    Space space = listing.space();
    Polytope polytope = listing.computed();
    Stream<String> labels = IntStream.range(0, space.length()).mapToObj(space::label);
    if (polytope == null) {
      Table.writeRow(out, labels.toList());
      for (Iterator<Point> vertices = listing.vertices().get().iterator(); vertices.hasNext(); ) {
        Table.writeRow(out, row(vertices.next()));
      }
      return;
    }
    Table.writeRow(
        out,
        Stream.concat(labels, Stream.of("vertex", "objective", "subgraph", "combination"))
            .toList());
    for (Polytope.Vertex vertex : polytope.vertices()) {
      Table.writeRow(
          out,
          row(
              vertex.point(),
              "true",
              "[" + csv(vertex.objective()) + "]",
              edges(vertex.witness()),
              ""));
    }
    for (Point point : others ? listing.others().toList() : List.<Point>of()) {
      Table.writeRow(out, row(point, "false", "", "", sum(polytope.combination(point))));
    }
  }

  private void writeExt(Writer out) throws IOException {
    Number count = others ? requireNonNull(listing.pointCount()) : (Number) listing.vertexCount();
    out.write(
        "degopt\nV-representation\nbegin\n"
            + count
            + " "
            + (listing.space().length() + 1)
            + " integer\n");
    Stream<Point> points =
        others && listing.computed() != null
            ? listing.computed().points().stream()
            : listing.vertices().get();
    for (Iterator<Point> each = points.iterator(); each.hasNext(); ) {
      out.write(row(each.next()).stream().collect(joining(" ", "1 ", "\n")));
    }
    out.write("end\n");
  }

  private static List<String> row(Point point, String... more) {
    return Stream.concat(
            Arrays.stream(point.toArray()).mapToObj(Integer::toString), Arrays.stream(more))
        .toList();
  }

  private static String csv(List<BigInteger> numbers) {
    return numbers.stream().map(BigInteger::toString).collect(joining(","));
  }

  private String edges(Subgraph subgraph) {
    return String.join(" ", Quoting.edges(listing.space().host().edges(subgraph)));
  }

  private static String sum(Membership.Combination combination) {
    return combination.weights().entrySet().stream()
        .map(part -> part.getValue() + "/" + combination.total() + " " + part.getKey())
        .collect(joining(" + "));
  }
}
