package org.degopt.polytope;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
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
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.jspecify.annotations.Nullable;

/**
 * Writes a polytope.
 *
 * @param facets its equations and facets, if they were computed
 * @param certificates whether text shows each vertex's subgraph and objective; JSON and CSV always
 *     do
 * @param others whether to add the points that are not vertices, with their combinations where the
 *     format has room
 */
public record ListingWriter(
    Listing listing, @Nullable Facets facets, boolean certificates, boolean others) {
  /** The width of text that goes to no window. */
  public static final int PAGE_WIDTH = 100;

  /** The formats. */
  public enum Layout {
    /** Text, with a column for each vertex as in the paper if there is room. */
    MATRIX,
    JSON,
    CSV,
    /** The V-representation that lrs and cdd read. */
    EXT,
    /** The H-representation that they read. */
    INE;

    /** Returns whether it has a place for the facets. */
    public boolean showsFacets() {
      return this != CSV && this != EXT;
    }
  }

  /** Writes it. The width matters to text alone. */
  public void write(Layout layout, int width, Writer out) throws IOException {
    switch (layout) {
      case MATRIX -> new ListingText(this, width).write(out);
      case JSON -> json().writeLine(out);
      case CSV -> writeCsv(out);
      case EXT -> writeExt(out);
      case INE -> writeIne(out);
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
    if (!listing.space().restriction().equals(Restriction.NONE)) {
      json.put("restriction", restriction());
    }
    if (facets != null) {
      json.put("equations", facets.equations().stream().map(Row::entries).toList())
          .put("facets", facets.inequalities().stream().map(Row::entries).toList());
    }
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

  private Json restriction() {
    Restriction permitted = listing.space().restriction();
    Json degrees =
        listing.space().host().hasSides()
            ? Json.object()
                .put("allow_left", permitted.left().toString())
                .put("allow_right", permitted.right().toString())
            : Json.object().put("allow", permitted.left().toString());
    return degrees.put("edges", permitted.edges().toString());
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
      Table.writeRow(
          out, row(point, "false", "", "", polytope.combination(point).spelled(Point::toString)));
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

  private void writeIne(Writer out) throws IOException {
    if (facets == null) {
      throw new InputException("the format ine needs the facets, which were not asked for");
    }
    int equations = facets.equations().size();
    out.write("degopt\nH-representation\n");
    if (equations > 0) {
      out.write(
          IntStream.rangeClosed(1, equations)
              .mapToObj(Integer::toString)
              .collect(joining(" ", "linearity " + equations + " ", "\n")));
    }
    List<Row> rows =
        Stream.concat(facets.equations().stream(), facets.inequalities().stream()).toList();
    out.write("begin\n" + rows.size() + " " + (listing.space().length() + 1) + " integer\n");
    for (Row row : rows) {
      out.write(row.entries().stream().map(BigInteger::toString).collect(joining(" ", "", "\n")));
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

  String edges(Subgraph subgraph) {
    return String.join(" ", Quoting.edges(listing.space().host().edges(subgraph)));
  }
}
