package org.degopt.formats.host;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.formats.text.Table;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads edges from rows of cells, be they an edge list or a table. A row with one end only is a
 * vertex. A first row that may be a header is never taken for an edge in silence.
 */
final class EdgeRows {
  private static final int SAMPLE_ROWS = 30;
  private static final Pattern NETWORKX_WEIGHT = Pattern.compile("'weight': ([^,}]+)");

  private final Source source;
  private final ReadOptions options;
  private final Entries entries;
  private final @Nullable Table table;
  private final EdgeColumns columns;
  private List<String> firstEdge = List.of();
  private long firstLine;
  private boolean firstEndsRecur;
  private boolean numeric = true;
  private long vertexRows;
  private boolean endsWithVertex;

  private EdgeRows(
      Source source,
      ReadOptions options,
      Entries entries,
      @Nullable Table table,
      EdgeColumns columns) {
    this.source = source;
    this.options = options;
    this.entries = entries;
    this.table = table;
    this.columns = columns;
  }

  /** Reads a delimited table. */
  static HostFile readTable(Source source, ReadOptions options) {
    Table table = new Table(source);
    Entries entries = new Entries(source, options);
    read(table::next, table, source, options, entries);
    return entries.build();
  }

  /** Reads rows until the supplier gives null. The table is null for an edge list. */
  static void read(
      Supplier<@Nullable List<String>> rows,
      @Nullable Table table,
      Source source,
      ReadOptions options,
      Entries entries) {
    List<List<String>> sample = new ArrayList<>();
    List<Long> lines = new ArrayList<>();
    for (List<String> row = rows.get();
        row != null;
        row = sample.size() < SAMPLE_ROWS ? rows.get() : null) {
      sample.add(row);
      lines.add(source.line());
    }
    source.at(0);
    EdgeRows reader =
        new EdgeRows(source, options, entries, table, EdgeColumns.find(sample, options));
    for (int i = 0; i < sample.size(); i++) {
      source.at(lines.get(i));
      if (i >= reader.columns.skipped()) {
        reader.add(sample.get(i));
      } else if (i + 1 < reader.columns.skipped()
          || !EdgeColumns.namesTheEnds(reader.columns.header())) {
        source.note(
            "took line "
                + lines.get(i)
                + ", "
                + Quoting.excerpt(String.join(" ", sample.get(i)))
                + ", for a title or header");
      }
    }
    if (sample.size() == SAMPLE_ROWS) {
      for (List<String> row = rows.get(); row != null; row = rows.get()) {
        reader.add(row);
      }
    }
    reader.finish();
  }

  private void add(List<String> cells) {
    // Files get joined, header and all; but a flow network may have the edge source--target.
    if (cells.equals(columns.header())
        && !(isVertex(cells.get(0)) && isVertex(Table.cell(cells, 1)))) {
      source.note("took line " + source.line() + " for the header again");
      return;
    }
    List<String> row = table == null ? plain(cells) : cells;
    String u = Table.cell(row, columns.source());
    String v = Table.cell(row, columns.target());
    endsWithVertex = row.size() == 1 || (table != null && (u.isEmpty() || v.isEmpty()));
    if (endsWithVertex) {
      addVertex(row, u.isEmpty() ? v : u);
      return;
    }
    if (firstEdge.isEmpty()) {
      firstEdge = row;
      firstLine = source.line();
      numeric = Numbers.isNumber(u) && Numbers.isNumber(v);
    } else if (!firstEndsRecur) {
      firstEndsRecur = firstEdge.contains(u) || firstEdge.contains(v);
    }
    checkWidth(row, cells);
    entries.edge(
        entries.vertex(u),
        entries.vertex(v),
        Table.cell(row, columns.weight()),
        table == null ? '.' : table.decimalMark());
  }

  private boolean isVertex(String name) {
    return options.known() != null ? options.known().indexOf(name) >= 0 : entries.has(name);
  }

  /** Replaces the dictionary that NetworkX writes after an edge by the weight in it. */
  private static List<String> plain(List<String> cells) {
    if (cells.size() < 3 || !cells.get(2).startsWith("{")) {
      return cells;
    }
    Matcher weight = NETWORKX_WEIGHT.matcher(String.join(" ", cells.subList(2, cells.size())));
    return List.of(cells.get(0), cells.get(1), weight.find() ? weight.group(1) : "");
  }

  private void addVertex(List<String> row, String name) {
    boolean stray =
        !firstEdge.isEmpty()
            && numeric
            && !Numbers.isNumber(name)
            && options.header() == null
            && options.known() == null;
    if (stray
        || name.startsWith("```")
        || (name.isEmpty() && table != null)
        || row.stream().filter(cell -> !cell.isEmpty()).count() > 1) {
      throw new InputException(
          "expected two vertices, found " + Quoting.excerpt(String.join(" ", row)));
    }
    entries.vertex(name);
    vertexRows++;
  }

  private void checkWidth(List<String> row, List<String> cells) {
    int width = columns.header().isEmpty() ? firstEdge.size() : columns.header().size();
    if (table == null ? row.size() != width : row.size() > width) {
      throw new InputException(
          "this row has %d columns, and those before it have %d; quote names that hold a separator, or name another --format"
              .formatted(row.size(), width));
    }
    if (Math.max(columns.source(), columns.target()) >= row.size()) {
      throw new InputException("this row has only " + row.size() + " columns");
    }
    boolean unexplained =
        columns.header().isEmpty() && options.source() == null && options.target() == null;
    if (unexplained
        && (row.size() > 4
            || (table == null
                && row.size() > 2
                && row.equals(cells)
                && !Numbers.isNumber(row.get(2))))) {
      throw new InputException(
          "expected two vertices and a weight, found "
              + Quoting.excerpt(String.join(" ", row))
              + "; quote names that hold spaces, or give --source-column and --target-column, or"
              + " another --format");
    }
  }

  private void finish() {
    boolean pastBothEnds =
        table != null && table.width() > Math.max(columns.source(), columns.target()) + 1;
    if (endsWithVertex && !pastBothEnds && !firstEdge.isEmpty() && source.endsMidLine()) {
      throw new InputException(
          "the file ends in the middle of an edge; if this is a lone vertex, end the line");
    }
    if (vertexRows > 0) {
      source.note(
          vertexRows + (vertexRows == 1 ? " row names" : " rows name") + " one vertex and no edge");
    }
    if (options.header() != null
        || options.known() != null
        || !columns.header().isEmpty()
        || entries.listed() < 2) {
      return;
    }
    String doubt =
        Quoting.excerpt(String.join(" ", firstEdge))
            + " may be a header or an edge; give --header or --no-header";
    if (numeric ? countsTheRest() : table != null && !firstEndsRecur) {
      source.at(firstLine);
      throw new InputException(doubt);
    }
    if (!numeric && !firstEndsRecur) {
      source.note("took line " + firstLine + " for an edge: " + doubt);
    }
  }

  /** Whether the first row reads as "vertices edges" for the rows after it. */
  private boolean countsTheRest() {
    long rest = entries.listed() - 1;
    if (rest < 3
        || firstEdge.size() != 2
        || !firstEdge.get(1).equals(Long.toString(rest))
        || !firstEdge.get(0).matches("\\d{1,9}")) {
      return false;
    }
    long order = Long.parseLong(firstEdge.get(0));
    return entries.names().stream()
        .allMatch(
            name ->
                name.equals(firstEdge.get(1))
                    || (name.matches("\\d{1,9}") && Long.parseLong(name) <= order));
  }
}
