package org.degopt.formats.host;

import java.util.List;
import java.util.stream.IntStream;
import org.degopt.formats.text.Heap;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Source;
import org.degopt.graph.Host;
import org.degopt.graph.Hypergraph;
import org.degopt.graph.InputException;
import org.degopt.graph.Names;

/**
 * hMETIS hypergraphs: "m n [fmt]", then a line of vertices for each hyperedge. PACE's "p hs n m" is
 * read too.
 */
final class HmetisReader {
  private HmetisReader() {}

  static HostFile read(Source source, ReadOptions options) {
    Lines lines = new Lines(source);
    if (!lines.nextData("%#c") || lines.fields() > 4) {
      throw new InputException("expected the header 'HYPEREDGES VERTICES [FMT]'");
    }
    boolean pace = lines.field(0).equals("p");
    long declared = lines.count(pace ? 3 : 0, "the number of hyperedges");
    long order = lines.count(pace ? 2 : 1, "the number of vertices");
    long flags = !pace && lines.fields() > 2 ? lines.count(2, "the format flags") : 0;
    if (!List.of(0L, 1L, 10L, 11L).contains(flags) || (!pace && lines.fields() > 3)) {
      throw new InputException(
          "expected the header 'HYPEREDGES VERTICES [FMT]', with FMT 1, 10 or 11");
    }
    Heap.require(order, declared);
    Heap.require(order + declared, declared);
    int first = (int) (flags % 10);
    Hypergraph.Builder edges = Hypergraph.builder(Names.numbered(order, 1));
    for (long e = 0; e < declared; e++) {
      if (!lines.nextData("%#c")) {
        throw new InputException(
            "the file ends after "
                + e
                + " of the "
                + declared
                + " hyperedges that its header declares; it is cut short");
      }
      int[] ends =
          IntStream.range(first, lines.fields()).map(i -> lines.vertex(i, order)).toArray();
      if (first == 1 && options.weights()) {
        edges.add(ends, Numbers.decimal(lines.field(0)));
      } else {
        edges.add(ends);
      }
    }
    long rest = 0;
    while (lines.nextData("%#c")) {
      if (++rest > (flags >= 10 ? order : 0) || lines.fields() > 1) {
        throw new InputException("there are more lines than the header declares");
      }
      source.note("ignored the vertex weights");
    }
    if (flags >= 10 && rest < order) {
      throw new InputException(
          "the file ends after " + rest + " of its " + order + " vertex weights; it is cut short");
    }
    Hypergraph hypergraph = edges.build();
    long merged = declared - hypergraph.size();
    if (merged > 0) {
      source.note("merged " + merged + " repeated hyperedges");
    }
    return new HostFile(Host.of(hypergraph), "", 0, merged, List.of(), null, null, List.of());
  }
}
