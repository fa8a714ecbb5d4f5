package org.degopt.formats.host;

import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.degopt.graph.Names;

/** DIMACS graphs ("e u v w" or "a u v w") and PACE graphs ("u v"), under a "p" line. */
final class DimacsReader {
  private DimacsReader() {}

  static HostFile read(Source source, ReadOptions options) {
    Lines lines = new Lines(source);
    if (!lines.nextData("cC#%") || !lines.field(0).equalsIgnoreCase("p")) {
      throw new InputException("expected the header 'p edge VERTICES EDGES'");
    }
    if (lines.fields() != 4 || lines.field(1).matches("cnf|wcnf|hs|htd|ocr")) {
      throw new InputException(
          "expected a graph's header, 'p edge VERTICES EDGES', found "
              + Quoting.excerpt(lines.text()));
    }
    long order = lines.count(2, "the number of vertices");
    long declared = lines.count(3, "the number of edges");
    Heap.require(order, declared);
    Entries entries = new Entries(source, options);
    while (lines.nextData("cC#%")) {
      if (lines.isComment("nv")) {
        source.note("ignored the lines of vertex data");
        continue;
      }
      int from = lines.field(0).length() == 1 && lines.isComment("eaEA") ? 1 : 0;
      entries.edge(
          lines.vertex(from, order), lines.vertex(from + 1, order), lines.optionalField(from + 2));
      if (lines.fields() > from + 3) {
        throw new InputException(
            "expected two vertices and at most a weight, found " + Quoting.excerpt(lines.text()));
      }
    }
    entries.requireListed(declared);
    HostFile file = entries.build(Names.numbered(order, 1));
    if (declared < file.host().size()) {
      throw new InputException(
          "the header declares " + declared + " edges, but there are " + file.host().size());
    }
    return file;
  }
}
