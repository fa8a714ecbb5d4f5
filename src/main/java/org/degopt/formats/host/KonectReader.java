package org.degopt.formats.host;

import java.util.ArrayList;
import java.util.List;
import org.degopt.formats.text.Heap;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Source;
import org.degopt.graph.Graph;
import org.degopt.graph.Names;
import org.jspecify.annotations.Nullable;

/** KONECT's edge lists, whose ends are numbered from 1, on each side if there are two. */
final class KonectReader {
  private record Waiting(int u, int v, @Nullable String weight, long line) {}

  private KonectReader() {}

  /** Without counts, the left side's size is known only at the end, so the edges wait till then. */
  static HostFile read(Source source, ReadOptions options, Preamble preamble) {
    boolean twoMode = preamble.kind().equals("bip");
    long rows = preamble.rows();
    long columns = preamble.columns();
    Heap.require(rows + columns, preamble.edges());
    Entries entries = new Entries(source, options);
    if (preamble.isDirected()) {
      entries.directed();
    }
    List<Waiting> waiting = new ArrayList<>();
    for (Lines lines = new Lines(source); lines.nextData("#%"); ) {
      int u = lines.vertex(0, rows < 0 ? Graph.MAX_ORDER : rows);
      int v = lines.vertex(1, rows < 0 ? Graph.MAX_ORDER : columns);
      if (rows < 0) {
        waiting.add(new Waiting(u, v, lines.optionalField(2), source.line()));
      } else {
        entries.edge(u, twoMode ? (int) rows + v : v, lines.optionalField(2));
      }
    }
    if (rows < 0) {
      rows = waiting.stream().mapToInt(edge -> edge.u + 1).max().orElse(0);
      columns = waiting.stream().mapToInt(edge -> edge.v + 1).max().orElse(0);
      for (Waiting edge : waiting) {
        source.at(edge.line);
        entries.edge(edge.u, (int) rows + edge.v, edge.weight);
      }
    }
    entries.requireListed(preamble.edges());
    return twoMode
        ? entries.buildTwoMode(rows, columns)
        : entries.build(Names.numbered(Math.max(rows, columns), 1));
  }
}
