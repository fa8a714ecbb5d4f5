package org.degopt.formats.answer;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Table;
import org.degopt.graph.Host;
import org.degopt.graph.Hypergraph;
import org.degopt.graph.Subgraph;

/**
 * Writes a subgraph for other programs, with the host's names, weights and sides where the format
 * has them.
 */
final class SubgraphWriter {
  private final Host host;
  private final Subgraph subgraph;
  private final Writer out;
  private final int[] degrees;

  SubgraphWriter(Host host, Subgraph subgraph, Writer out) {
    this.host = host;
    this.subgraph = subgraph;
    this.out = out;
    degrees = subgraph.degrees(host.order());
  }

  void write(AnswerFile.Kind kind) {
    switch (kind) {
      case CSV, TSV -> rows("", row -> Table.row(row, kind == AnswerFile.Kind.CSV ? ',' : '\t'));
      case EDGES ->
          rows(
              "# ",
              row ->
                  row.stream()
                          .filter(cell -> !cell.isEmpty())
                          .map(SubgraphWriter::field)
                          .collect(joining(" "))
                      + "\n");
      case GRAPHML -> graphMl();
      case DOT -> dot();
      case GRAPH6 -> graph6();
      case HMETIS -> hmetis(host.hypergraph().orElseThrow());
      case JSON -> throw new IllegalArgumentException("JSON holds a whole result");
    }
  }

  /**
   * A row for each edge, then one for each isolated vertex. A row of a hypergraph is always a
   * hyperedge.
   */
  private void rows(String beforeHeader, Function<List<String>, String> line) {
    boolean hyper = host.hypergraph().isPresent();
    List<String> header =
        hyper
            ? List.of("vertices")
            : host.weights().isPresent()
                ? List.of("source", "target", "weight")
                : List.of("source", "target");
    print(beforeHeader + line.apply(header));
    host.forEachEdge(
        subgraph,
        ends ->
            print(
                line.apply(
                    Stream.concat((hyper ? ends : asGiven(ends)).stream(), weight(ends).stream())
                        .toList())));
    for (int v = 0; v < host.order() && !hyper; v++) {
      if (degrees[v] == 0) {
        print(line.apply(List.of(host.name(v), "", "").subList(0, header.size())));
      }
    }
  }

  /** A table keeps the columns of the input, whichever side is the left. */
  private List<String> asGiven(List<String> ends) {
    return !host.hasSides() || host.isGivenFirst(host.vertex(ends.get(0)), host.vertex(ends.get(1)))
        ? ends
        : List.of(ends.get(1), ends.get(0));
  }

  private static String field(String text) {
    return text.matches("-?\\d+(\\.\\d+)?") ? text : Quoting.field(text);
  }

  private void graphMl() {
    print(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
          <key id="degree" for="node" attr.name="degree" attr.type="int"/>
        """);
    print(
        host.hasSides()
            ? "  <key id=\"bipartite\" for=\"node\" attr.name=\"bipartite\" attr.type=\"int\"/>\n"
            : "");
    print(
        host.weights().isPresent()
            ? "  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n"
            : "");
    print("  <graph edgedefault=\"undirected\">\n");
    for (int v = 0; v < host.order(); v++) {
      print(
          "    <node id=\""
              + Quoting.markup(host.name(v))
              + "\">"
              + data("degree", degrees[v])
              + (host.hasSides() ? data("bipartite", side(v)) : "")
              + "</node>\n");
    }
    host.forEachEdge(
        subgraph,
        ends ->
            print(
                "    <edge source=\""
                    + Quoting.markup(ends.get(0))
                    + "\" target=\""
                    + Quoting.markup(ends.get(1))
                    + "\">"
                    + weight(ends).map(weight -> data("weight", weight)).orElse("")
                    + "</edge>\n"));
    print("  </graph>\n</graphml>\n");
  }

  private static String data(String key, Object value) {
    return "<data key=\"" + key + "\">" + value + "</data>";
  }

  private void dot() {
    print("graph {\n");
    for (int v = 0; v < host.order(); v++) {
      print(
          "  "
              + dotName(host.name(v))
              + (host.hasSides() ? " [bipartite=" + side(v) + "]" : "")
              + ";\n");
    }
    host.forEachEdge(
        subgraph,
        ends ->
            print(
                "  "
                    + dotName(ends.get(0))
                    + " -- "
                    + dotName(ends.get(1))
                    + weight(ends).map(weight -> " [weight=" + weight + "]").orElse("")
                    + ";\n"));
    print("}\n");
  }

  private static String dotName(String name) {
    return '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** The vertices are the host's, in order. */
  private void graph6() {
    int n = host.order();
    BitSet pairs = new BitSet();
    subgraph.forEachEdge((u, v) -> pairs.set(v * (v - 1) / 2 + u));
    StringBuilder line = new StringBuilder(n < 63 ? "" : "~");
    for (int shift = n < 63 ? 0 : 12; shift >= 0; shift -= 6) {
      line.append((char) (63 + ((n >> shift) & 63)));
    }
    for (int first = 0; first < n * (n - 1) / 2; first += 6) {
      int bits = 0;
      for (int i = first; i < first + 6; i++) {
        bits = 2 * bits + (pairs.get(i) ? 1 : 0);
      }
      line.append((char) (63 + bits));
    }
    print(line.append('\n').toString());
  }

  private void hmetis(Hypergraph hypergraph) {
    int[] chosen = hypergraph.chosen(subgraph);
    print(
        chosen.length
            + " "
            + hypergraph.order()
            + (hypergraph.weights().isPresent() ? " 1\n" : "\n"));
    for (int e : chosen) {
      print(
          hypergraph.weights().map(weights -> weights.get(e).toPlainString() + " ").orElse("")
              + hypergraph.ends(e).stream().map(v -> Integer.toString(v + 1)).collect(joining(" "))
              + "\n");
    }
  }

  private int side(int v) {
    return host.isLeft(v) ? 0 : 1;
  }

  private Optional<String> weight(List<String> ends) {
    return host.weights()
        .map(
            weights ->
                weights
                    .get(host.graph().edge(host.vertex(ends.get(0)), host.vertex(ends.get(1))))
                    .toPlainString());
  }

  private void print(String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
