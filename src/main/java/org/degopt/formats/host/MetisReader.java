package org.degopt.formats.host;

import org.degopt.formats.text.Heap;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.degopt.graph.Names;

/** METIS graphs: "n m [fmt [ncon]]", then a line of neighbours for each vertex, blank if none. */
final class MetisReader {
  private MetisReader() {}

  static HostFile read(Source source, ReadOptions options) {
    Lines lines = new Lines(source);
    if (!lines.nextData("%#")) {
      throw new InputException("expected the header 'VERTICES EDGES'");
    }
    long order = lines.count(0, "the number of vertices");
    long declared = lines.count(1, "the number of edges");
    Heap.require(order, declared);
    long flags = lines.fields() > 2 ? lines.count(2, "the format flags") : 0;
    if (!Long.toString(flags).matches("[01]{1,3}") || lines.fields() > 4) {
      throw new InputException(
          "expected the header 'VERTICES EDGES [FMT [NCON]]', with FMT of up to three binary"
              + " digits");
    }
    long vertexWeights =
        flags / 10 % 10 == 0
            ? 0
            : lines.fields() > 3
                ? Math.min(lines.count(3, "the number of vertex weights"), 1 << 20)
                : 1;
    int skipped = (int) (flags / 100 + vertexWeights);
    int step = 1 + (int) (flags % 10);
    Entries entries = new Entries(source, options);
    int v = 0;
    long upward = 0;
    while (lines.next()) {
      if (lines.isComment("%#") || (v == order && lines.fields() == 0)) {
        continue;
      }
      if (v == order) {
        throw new InputException(
            "there are more lines than the "
                + order
                + " vertices of the header; a blank line counts as a vertex");
      }
      if (lines.fields() < skipped || (lines.fields() - skipped) % step != 0) {
        throw new InputException("a weight that the header announces is missing");
      }
      for (int i = skipped; i < lines.fields(); i += step) {
        int w = lines.vertex(i, order);
        upward += w > v ? 1 : 0;
        entries.edge(v, w, step == 2 ? lines.field(i + 1) : null);
      }
      v++;
    }
    HostFile file = entries.build(Names.numbered(order, 1));
    long listed = entries.listed() - file.loops();
    long size = file.host().size();
    if (2 * upward != listed
        || upward < size
        || declared < size
        || declared > upward + file.loops()) {
      throw new InputException(
          "the header declares %s edges, each to be listed at both ends, but %s of %s vertex lines list %s ends of %s edges"
              .formatted(declared, v, order, listed, size));
    }
    if (v < order) {
      source.note("the last " + (order - v) + " vertices have no line, and are isolated");
    }
    // Listing an edge at both ends is the format, not a repeat.
    return upward == size && file.loops() == 0 ? HostFile.of(file.host(), "") : file;
  }
}
