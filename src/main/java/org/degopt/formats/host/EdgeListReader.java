package org.degopt.formats.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Source;
import org.degopt.graph.Graph;
import org.degopt.graph.Names;
import org.jspecify.annotations.Nullable;

/**
 * Edge lists split at white space, with the comment headers of SNAP and KONECT. Those headers give
 * counts, which show whether the file is whole.
 */
final class EdgeListReader {
  private static final Pattern SNAP_COUNTS =
      Pattern.compile("#\\s*Nodes:\\s*(\\d{1,12})\\s+Edges:\\s*(\\d{1,12}).*");
  private static final Pattern KONECT_KIND = Pattern.compile("(?i)%\\s*(bip|sym|asym)\\b.*");
  private static final Pattern KONECT_COUNTS =
      Pattern.compile("%\\s*(\\d{1,12})\\s+(\\d{1,12})\\s+(\\d{1,12})");
  private static final String COMMENT_MARKS = "#%";

  private final Source source;
  private final Lines lines;
  private final Entries entries;
  private String konectKind = "";
  private long declaredEdges;
  private long rows = -1;
  private long columns = -1;
  private long snapNodes;
  private boolean commentIsHeader;

  private EdgeListReader(Source source, ReadOptions options) {
    this.source = source;
    lines = new Lines(source);
    entries = new Entries(source, options);
  }

  static HostFile read(Source source, ReadOptions options) {
    EdgeListReader reader = new EdgeListReader(source, options);
    boolean any = reader.readHeader();
    if (reader.konectKind.equals("bip") || reader.rows >= 0) {
      return reader.readKonect(any);
    }
    EdgeRows.read(
        reader.rows(any),
        null,
        source,
        reader.commentIsHeader ? options.withoutHeader() : options,
        reader.entries);
    reader.entries.requireListed(reader.declaredEdges);
    if (reader.snapNodes > reader.entries.names().size()) {
      source.note(
          "the header counts "
              + reader.snapNodes
              + " vertices, but only the "
              + reader.entries.names().size()
              + " that the file names are in the host");
    }
    return reader.entries.build();
  }

  /** Reads the opening comments, and returns whether a line of data follows. */
  private boolean readHeader() {
    while (lines.nextData("")) {
      if (!lines.isComment(COMMENT_MARKS)) {
        return true;
      }
      commentIsHeader |=
          lines.fields() <= 4 && EdgeColumns.namesTheEnds(List.of(lines.text().split("\\s+", -1)));
      Matcher snap = SNAP_COUNTS.matcher(lines.text());
      Matcher kind = KONECT_KIND.matcher(lines.text());
      Matcher counts = KONECT_COUNTS.matcher(lines.text());
      if (snap.matches()) {
        snapNodes = Long.parseLong(snap.group(1));
        declaredEdges = Long.parseLong(snap.group(2));
      } else if (kind.matches()) {
        konectKind = kind.group(1).toLowerCase(Locale.ROOT);
      } else if (counts.matches() && !konectKind.isEmpty()) {
        declaredEdges = Long.parseLong(counts.group(1));
        rows = Long.parseLong(counts.group(2));
        columns = Long.parseLong(counts.group(3));
        Heap.require(rows + columns, declaredEdges);
      }
    }
    return false;
  }

  private Supplier<@Nullable List<String>> rows(boolean any) {
    AtomicBoolean pending = new AtomicBoolean(any);
    return () -> {
      if (!pending.getAndSet(false) && !lines.nextData(COMMENT_MARKS)) {
        return null;
      }
      List<String> fields = lines.quotedFields();
      for (int i = 2; i < fields.size(); i++) {
        if (fields.get(i).startsWith("#")) {
          return fields.subList(0, i);
        }
      }
      return fields;
    };
  }

  /** Without counts, the left side's size is known only at the end, so the edges wait till then. */
  private HostFile readKonect(boolean any) {
    boolean twoMode = konectKind.equals("bip");
    record Waiting(int u, int v, @Nullable String weight, long line) {}
    List<Waiting> waiting = new ArrayList<>();
    for (boolean more = any; more; more = lines.nextData(COMMENT_MARKS)) {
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
    entries.requireListed(declaredEdges);
    return twoMode
        ? entries.buildTwoMode(rows, columns)
        : entries.build(Names.numbered(Math.max(rows, columns), 1));
  }
}
