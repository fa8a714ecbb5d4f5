package org.degopt.formats.host;

import java.util.BitSet;
import org.degopt.formats.text.Heap;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.degopt.graph.Names;

/**
 * DIMACS graphs ("e u v w" or "a u v w") and PACE graphs ("u v"), under a "p" line. An assignment
 * problem's "n" lines name its left side.
 */
final class DimacsReader {
  private DimacsReader() {}

  static HostFile read(Source source, ReadOptions options) {
    Lines lines = new Lines(source);
    boolean any = lines.nextData("cC#%");
    if (any && lines.text().matches("\\d+\\s+\\d+")) {
      return readUnderCounts(lines, source, options);
    }
    if (!any || !lines.field(0).equalsIgnoreCase("p")) {
      throw new InputException(
          "expected the header 'p edge VERTICES EDGES'; for a plain list of edges, give --format"
              + " edges");
    }
    if (lines.fields() != 4 || lines.field(1).matches("cnf|wcnf|hs|htd|ocr")) {
      throw lines.unexpected("a graph's header, 'p edge VERTICES EDGES'");
    }
    String problem = lines.field(1);
    long order = lines.count(2, "the number of vertices");
    long declared = lines.count(3, "the number of edges");
    Heap.require(order, declared);
    Entries entries = new Entries(source, options);
    BitSet left = new BitSet();
    DimacsGeometry geometry = new DimacsGeometry(entries.positions(), order);
    while (lines.nextData("cC#%")) {
      if (lines.isComment("dvDV") && geometry.read(lines)) {
        continue;
      }
      if (problem.equals("asn") && lines.field(0).equals("n")) {
        left.set(lines.vertex(1, order));
        continue;
      }
      if (lines.isComment("nvNV")) {
        source.note("ignored the lines of vertex data");
        continue;
      }
      if (lines.field(0).length() == 1 && lines.isComment("dxDX")) {
        source.note("ignored the lines of geometry and parameters");
        continue;
      }
      if (lines.isComment("aA")) {
        entries.directed();
      }
      int from = lines.field(0).length() == 1 && lines.isComment("eaEA") ? 1 : 0;
      entries.edge(
          lines.vertex(from, order), lines.vertex(from + 1, order), lines.optionalField(from + 2));
      if (lines.fields() > from + 3) {
        throw problem.equals("min")
            ? new InputException(
                "this is a DIMACS minimum-cost flow problem, which is not read, since its arcs"
                    + " have bounds as well as costs")
            : lines.unexpected("two vertices and at most a weight");
      }
    }
    entries.requireListed(declared);
    HostFile file = entries.build(Names.numbered(order, 1));
    if (declared < file.host().size()) {
      throw new InputException(
          "the header declares " + declared + " edges, but there are " + file.host().size());
    }
    return left.isEmpty() ? file : file.withHost(file.host().withSides(left::get));
  }

  /** A first line of two numbers is taken for the counts only if the whole file bears them out. */
  private static HostFile readUnderCounts(Lines lines, Source source, ReadOptions options) {
    long order = lines.count(0, "the number of vertices");
    long declared = lines.count(1, "the number of edges");
    Entries entries = new Entries(source, options);
    Heap.require(order, 0);
    while (lines.nextData("cC#%")) {
      long u = lines.count(0, "a vertex number");
      long v = lines.count(1, "a vertex number");
      if (Math.min(u, v) < 1 || Math.max(u, v) > order || lines.fields() > 3) {
        throw doubtfulCounts();
      }
      entries.edge((int) u - 1, (int) v - 1, lines.optionalField(2));
    }
    if (entries.listed() != declared) {
      throw doubtfulCounts();
    }
    source.note("took the first line for the counts; give --no-header if it is an edge");
    return entries.build(Names.numbered(order, 1));
  }

  private static InputException doubtfulCounts() {
    return new InputException(
        "there is no 'p' line, and the first line does not count the vertices and edges; give"
            + " --format edges, with --header to skip that line or --no-header if it is an edge");
  }
}
