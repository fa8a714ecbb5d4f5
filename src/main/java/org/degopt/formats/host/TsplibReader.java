package org.degopt.formats.host;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.degopt.graph.Names;

/**
 * TSPLIB's Hamiltonian cycle problems: a header of keys, then a list of edges or of neighbours that
 * -1 ends.
 */
final class TsplibReader {
  private TsplibReader() {}

  static HostFile read(Source source, ReadOptions options) {
    Lines lines = new Lines(source);
    Map<String, String> header = header(lines);
    if (!header.getOrDefault("DIMENSION", "").matches("\\d{1,18}")) {
      throw new InputException("expected 'DIMENSION : VERTICES' before the edges");
    }
    long order = Long.parseLong(header.get("DIMENSION"));
    Heap.require(order, 0);
    boolean lists = header.getOrDefault("EDGE_DATA_FORMAT", "").equals("ADJ_LIST");
    Entries entries = new Entries(source, options);
    int from = -1;
    while (lines.nextData("")) {
      for (int i = 0; i < lines.fields(); i++) {
        boolean ends = lines.field(i).matches("[-−]1|EOF");
        if (ends && from < 0) {
          finish(lines, source);
          return entries.build(Names.numbered(order, 1));
        }
        if (from < 0) {
          from = lines.vertex(i, order);
        } else if (ends && lists) {
          from = -1;
        } else {
          entries.edge(from, lines.vertex(i, order), null);
          from = lists ? from : -1;
        }
      }
      if (from >= 0 && !lists) {
        throw new InputException("expected two vertices, found " + Quoting.excerpt(lines.text()));
      }
    }
    throw new InputException("the file ends before the -1 that closes the edges; it is cut short");
  }

  private static Map<String, String> header(Lines lines) {
    Map<String, String> header = new HashMap<>();
    while (lines.nextData("")) {
      String[] parts = lines.text().toUpperCase(Locale.ROOT).split(":", 2);
      String key = Lines.strip(parts[0]);
      if (key.equals("EDGE_DATA_SECTION")) {
        return header;
      }
      if (key.endsWith("_SECTION")) {
        break;
      }
      header.put(key, parts.length > 1 ? Lines.strip(parts[1]) : "");
    }
    throw new InputException("expected EDGE_DATA_SECTION; of TSPLIB, only the .hcp files are read");
  }

  private static void finish(Lines lines, Source source) {
    while (lines.nextData("")) {
      if (lines.field(0).startsWith("FIXED_EDGES")) {
        source.note("ignored the fixed edges");
        return;
      }
      if (!lines.text().matches("[-−]1|EOF")) {
        throw new InputException("more follows the -1 that closes the edges");
      }
    }
  }
}
