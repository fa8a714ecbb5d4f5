package org.degopt.formats.host;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.degopt.formats.text.Heap;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Pajek networks: numbered vertices with labels, perhaps in two modes, then sections of edges,
 * lists or a matrix. Of a project file, the one network is read.
 */
final class PajekReader {
  private static final String EDGE_SECTION = "\\*((edges|arcs)(list)?|matrix)";
  private static final Pattern NUMBER_AND_LABEL = Pattern.compile("^\\S+\\s+(\"[^\"]*\"|\\S+)\\s*");

  private final Source source;
  private final Lines lines;
  private final Network network;
  private final BitSet listed = new BitSet();
  private final Set<String> relations = new HashSet<>();
  private String section = "";
  private long order = -1;

  /** The number of vertices of the first mode, or 0 if there is one mode. */
  private long firstMode;

  private long cell;
  private boolean hasEdgeSection;

  private PajekReader(Source source, ReadOptions options) {
    this.source = source;
    lines = new Lines(source);
    network = new Network(source, options, true);
  }

  static HostFile read(Source source, ReadOptions options) {
    PajekReader reader = new PajekReader(source, options);
    while (reader.lines.nextData("%#")) {
      if (reader.lines.field(0).equalsIgnoreCase("*description")) {
        continue;
      }
      if (reader.lines.isComment("*")) {
        reader.closeSection();
        reader.openSection();
      } else {
        reader.row();
      }
    }
    reader.closeSection();
    if (!reader.hasEdgeSection) {
      throw new InputException("the file ends before *Edges or *Arcs; it is cut short");
    }
    return reader.network.build();
  }

  private void openSection() {
    String name = lines.field(0).toLowerCase(Locale.ROOT);
    // A partition or vector has a *Vertices line of its own.
    if (name.matches("\\*(partition|vector|cluster|permutation|hierarchy)")
        || (section.equals("other") && !name.equals("*network") && !name.matches(EDGE_SECTION))) {
      source.note("ignored the partitions and vectors");
      section = "other";
      return;
    }
    if (order >= 0 && name.matches("\\*(network|vertices)")) {
      throw new InputException("it holds several networks; save each in a file of its own");
    }
    section = name;
    cell = 0;
    if (order < 0 && name.equals("*vertices")) {
      order = lines.count(1, "the number of vertices");
      firstMode = lines.fields() > 2 ? lines.vertex(2, order) + 1L : 0;
      // Each vertex has a name of its own here, which takes several times the usual room.
      Heap.require(order, 5 * order);
    } else if (order >= 0 && name.matches(EDGE_SECTION)) {
      hasEdgeSection = true;
      if (lines.fields() > 1 && lines.field(1).matches(":\\d+")) {
        relation(lines.field(1).substring(1));
      }
    } else if (order >= 0 || !name.equals("*network")) {
      throw new InputException(
          "expected "
              + (order < 0 ? "*Vertices" : "*Edges, *Arcs, their lists or *Matrix")
              + ", found "
              + Quoting.excerpt(lines.field(0)));
    }
  }

  private void relation(String number) {
    if (relations.add(number) && relations.size() > 1) {
      source.note("the edges of all its relations are taken together");
    }
  }

  private void closeSection() {
    if (section.equals("*vertices")) {
      for (int v = listed.nextClearBit(0); v < order; v = listed.nextClearBit(v + 1)) {
        declare(v, Network.attributes());
      }
    }
    if (section.equals("*matrix") && cell != columns() * (firstMode == 0 ? order : firstMode)) {
      throw new InputException(
          "the matrix has " + cell + " entries, which does not fit " + order + " vertices");
    }
  }

  private void row() {
    switch (section) {
      case "*vertices" -> declare(lines.vertex(0, order), vertexAttributes());
      case "*edges", "*arcs" -> {
        String relation = lines.field(0);
        int from = relation.matches("\\d+:") ? 1 : 0;
        if (from == 1) {
          relation(relation.replace(":", ""));
        }
        String weight = lines.optionalField(from + 2);
        boolean isAttribute =
            weight == null || weight.matches("(?i)(?!nan?$|inf$)[a-z]{1,3}\\d?|\\[.*");
        edge(lines.vertex(from, order), lines.vertex(from + 1, order), isAttribute ? null : weight);
      }
      case "*edgeslist", "*arcslist" -> {
        int u = lines.vertex(0, order);
        for (int i = 1; i < lines.fields(); i++) {
          edge(u, lines.vertex(i, order), null);
        }
      }
      case "*matrix" -> {
        for (int i = 0; i < lines.fields(); i++, cell++) {
          if (Numbers.decimal(lines.field(i)).signum() != 0 && columns() > 0) {
            edge(cell / columns(), firstMode + cell % columns(), lines.field(i));
          }
        }
      }
      case "other" -> {}
      default -> throw lines.unexpected("*Vertices");
    }
  }

  /** The label may be followed by coordinates, of which y grows downwards. */
  private Map<String, String> vertexAttributes() {
    Map<String, String> attributes = Network.attributes();
    if (lines.fields() > 1) {
      attributes.put("label", label());
    }
    if (lines.fields() > 3 && network.wantsPositions()) {
      String[] rest = NUMBER_AND_LABEL.matcher(lines.text()).replaceFirst("").split("\\s+", 3);
      if (rest.length > 1) {
        Coordinates.drawn(attributes, Coordinates.number(rest[0]), -Coordinates.number(rest[1]));
      }
    }
    return attributes;
  }

  /** Pajek has no escapes, so a label ends at the next quote. */
  private String label() {
    if (!lines.field(1).startsWith("\"")) {
      return lines.field(1);
    }
    String[] parts = lines.text().split("\"", -1);
    if (parts.length < 3) {
      throw new InputException("a quote is never closed");
    }
    return parts[1];
  }

  private long columns() {
    return order - firstMode;
  }

  private void declare(int v, Map<String, String> attributes) {
    listed.set(v);
    if (firstMode > 0) {
      attributes.put("bipartite", v < firstMode ? "0" : "1");
    }
    network.declare(Long.toString(v + 1L), attributes);
  }

  private void edge(long u, long v, @Nullable String weight) {
    if (section.startsWith("*arcs")) {
      network.directed();
    }
    network.edge(
        Long.toString(u + 1),
        Long.toString(v + 1),
        weight == null ? Map.of() : Map.of("weight", weight));
  }
}
