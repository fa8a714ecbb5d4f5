package org.degopt.formats.host;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.degopt.formats.text.Heap;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.degopt.graph.Names;
import org.jspecify.annotations.Nullable;

/**
 * TSPLIB: a header of keys, then sections of numbers. The host has the edges that the file lists,
 * or else is complete; its weights come from coordinates or from a matrix.
 */
final class TsplibReader {
  private final Source source;
  private final ReadOptions options;
  private final Lines lines;
  private final Entries entries;
  private final Map<String, String> header = new HashMap<>();
  private final List<TsplibMetric.Site> points = new ArrayList<>();
  private @Nullable TsplibMatrix matrix;

  /** The two ends of each edge in turn, if the file lists its edges. */
  private int @Nullable [] ends;

  /** Whether the cursor is on a line that is still to be read. */
  private boolean more;

  private TsplibReader(Source source, ReadOptions options) {
    this.source = source;
    this.options = options;
    lines = new Lines(source);
    entries = new Entries(source, options);
  }

  static HostFile read(Source source, ReadOptions options) {
    TsplibReader reader = new TsplibReader(source, options);
    reader.advance();
    while (reader.more) {
      reader.part();
    }
    source.at(0);
    return reader.build();
  }

  /** Reads a line of the header, or a whole section. */
  private void part() {
    if (isNumbers()) {
      throw ends != null
          ? new InputException("more follows the -1 that closes the edges")
          : lines.unexpected("a keyword such as NODE_COORD_SECTION");
    }
    String[] parts = lines.text().toUpperCase(Locale.ROOT).split("\\s*:\\s*|\\s+", 3);
    String key = parts[0];
    String value = parts.length > 1 ? Lines.strip(parts[1]) : "";
    if (key.equals("TYPE")) {
      checkType(value);
    }
    if (!key.equals("COMMENT") && header.containsKey(key) && key.matches("DIMENSION|.*_SECTION")) {
      throw new InputException(key + " comes twice; save each problem in a file of its own");
    }
    header.put(key, value);
    advance();
    switch (key) {
      case "NODE_COORD_SECTION" -> {
        if (isExplicit() || (value("TYPE").equals("HCP") && !options.weights())) {
          readDisplay();
        } else {
          readPoints();
        }
      }
      case "EDGE_WEIGHT_SECTION" -> readMatrix();
      case "EDGE_DATA_SECTION" -> readEdges();
      case "DISPLAY_DATA_SECTION" -> readDisplay();
      case "FIXED_EDGES_SECTION", "FIXED_EDGES" -> {
        source.note("ignored the fixed edges");
        skipNumbers();
      }
      default -> {
        if (key.endsWith("_SECTION")) {
          source.note("ignored the " + Quoting.printable(key));
          skipNumbers();
        }
      }
    }
  }

  private void checkType(String type) {
    if (type.equals("TOUR") || type.equals("SOP")) {
      throw new InputException(
          type.equals("TOUR")
              ? "this is a TSPLIB tour, which is not read; give the .tsp file that it belongs to"
              : "this is a TSPLIB sequential ordering problem (SOP), which is not read, since its"
                  + " matrix mixes costs with precedences");
    }
    if (!type.matches("A?TSP|HCP|")) {
      source.note("of this " + Quoting.printable(type) + " problem, only the graph is read");
    }
  }

  private void readPoints() {
    int dimensions = metric().dimensions();
    int order = order();
    Map<Integer, TsplibMetric.Site> byVertex = new HashMap<>();
    for (; isNumbers(); advance()) {
      if (lines.fields() != dimensions + 1) {
        throw lines.unexpected("a vertex and " + dimensions + " coordinates");
      }
      TsplibMetric.Site point =
          new TsplibMetric.Site(coordinate(1), coordinate(2), dimensions > 2 ? coordinate(3) : 0);
      if (byVertex.put(lines.vertex(0, order), point) != null) {
        throw new InputException("vertex " + lines.field(0) + " has coordinates twice");
      }
    }
    if (byVertex.size() < order) {
      throw new InputException(
          "only %s of the %s vertices have coordinates; the file is cut short, or its DIMENSION needs correcting"
              .formatted(byVertex.size(), order));
    }
    IntStream.range(0, order).mapToObj(byVertex::get).forEach(points::add);
    if (!header.containsKey("DISPLAY_DATA_SECTION")) {
      for (int v = 0; v < order && entries.positions().wants(order - 1); v++) {
        place(v, points.get(v).x(), points.get(v).y());
      }
    }
  }

  /** Reads coordinates that no weight depends on, and passes over those that make no sense. */
  private void readDisplay() {
    double order = Coordinates.number(value("DIMENSION"));
    for (; isNumbers() && entries.positions().wants((long) order - 1); advance()) {
      double vertex = Coordinates.number(lines.field(0));
      if (vertex >= 1 && vertex <= order) {
        entries
            .positions()
            .put(
                (int) vertex - 1,
                Coordinates.number(lines.optionalField(1)),
                Coordinates.number(lines.optionalField(2)));
      }
    }
    skipNumbers();
  }

  private void place(int v, double x, double y) {
    if (metric() == TsplibMetric.GEO) {
      entries.positions().putOnGlobe(v, TsplibMetric.degrees(y), TsplibMetric.degrees(x));
    } else {
      entries.positions().put(v, x, y);
    }
  }

  private double coordinate(int field) {
    return Numbers.decimal(lines.field(field)).doubleValue();
  }

  private void readMatrix() {
    int order = order();
    Heap.require(order, (long) order * (order - 1) / 2);
    List<BigDecimal> cells = new ArrayList<>();
    for (; isNumbers(); advance()) {
      for (int i = 0; i < lines.fields() && !lines.field(i).equals("EOF"); i++) {
        cells.add(Numbers.decimal(lines.field(i)));
      }
    }
    matrix = new TsplibMatrix(value("EDGE_WEIGHT_FORMAT"), order, cells);
  }

  private void readEdges() {
    int order = order();
    boolean lists = value("EDGE_DATA_FORMAT").equals("ADJ_LIST");
    IntStream.Builder listed = IntStream.builder();
    for (int from = -1; more; advance()) {
      for (int i = 0; i < lines.fields(); i++) {
        boolean closes = lines.field(i).matches("[-−]1|EOF");
        if (closes && from < 0) {
          ends = listed.build().toArray();
          do {
            advance();
          } while (more && lines.text().matches("[-−]1"));
          return;
        }
        if (from < 0) {
          from = lines.vertex(i, order);
        } else if (closes && lists) {
          from = -1;
        } else {
          listed.add(from).add(lines.vertex(i, order));
          from = lists ? from : -1;
        }
      }
      if (from >= 0 && !lists) {
        throw lines.unexpected("two vertices");
      }
    }
    throw new InputException("the file ends before the -1 that closes the edges; it is cut short");
  }

  private HostFile build() {
    int order = order();
    if (ends == null && (value("TYPE").equals("HCP") || (matrix == null && points.isEmpty()))) {
      throw new InputException(
          "the file ends before %s; it is cut short"
              .formatted(
                  value("TYPE").equals("HCP")
                      ? "EDGE_DATA_SECTION"
                      : isExplicit() ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION"));
    }
    boolean directed = value("TYPE").equals("ATSP") || (matrix != null && !matrix.isSymmetric());
    if (directed) {
      entries.directed();
    }
    BiFunction<Integer, Integer, @Nullable String> weights = weights();
    if (ends != null) {
      for (int i = 0; i < ends.length; i += 2) {
        entries.edge(ends[i], ends[i + 1], weights.apply(ends[i], ends[i + 1]));
      }
    } else {
      Heap.require(order, (long) order * (order - 1) / (directed ? 1 : 2));
      for (int u = 0; u < order; u++) {
        for (int v = directed ? 0 : u; v < order; v++) {
          if (u != v) {
            entries.edge(u, v, weights.apply(u, v));
          }
        }
      }
    }
    try {
      return entries.build(Names.numbered(order, 1));
    } catch (InputException e) {
      throw directed
          ? new InputException("the distances are asymmetric (ATSP): " + e.getMessage(), e)
          : e;
    }
  }

  private BiFunction<Integer, Integer, @Nullable String> weights() {
    TsplibMatrix given = matrix;
    if (!options.weights() || (given == null && points.isEmpty())) {
      return (u, v) -> null;
    }
    if (given != null) {
      return (u, v) -> u.equals(v) ? null : given.weight(u, v).toPlainString();
    }
    TsplibMetric metric = metric();
    source.note("the weights are " + metric + " distances, rounded to integers as TSPLIB defines");
    return (u, v) -> Long.toString(metric.distance(points.get(u), points.get(v)));
  }

  private int order() {
    if (!value("DIMENSION").matches("\\d{1,18}")) {
      throw new InputException("expected 'DIMENSION : VERTICES' before the data");
    }
    long order = Long.parseLong(value("DIMENSION"));
    Heap.require(order, 0);
    return (int) order;
  }

  private TsplibMetric metric() {
    return TsplibMetric.named(value("EDGE_WEIGHT_TYPE"));
  }

  private boolean isExplicit() {
    return value("EDGE_WEIGHT_TYPE").equals("EXPLICIT");
  }

  private String value(String key) {
    return header.getOrDefault(key, "");
  }

  private boolean isNumbers() {
    return more && !Character.isLetter(lines.text().charAt(0));
  }

  private void skipNumbers() {
    while (isNumbers()) {
      advance();
    }
  }

  private void advance() {
    more = lines.nextData("#%");
  }
}
