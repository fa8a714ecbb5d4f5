package org.degopt.formats.host;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.formats.text.Heap;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.formats.text.Table;
import org.degopt.graph.InputException;

/**
 * Reads edges from rows of cells, be they an edge list or a table. A row with one end only is a
 * vertex. A first row that may be a header is never taken for an edge in silence.
 */
final class EdgeRows {
  private final Source source;
  private final Sheet sheet;
  private final EdgeColumns columns;
  private final List<String> header;
  private final ReadOptions options;
  private final Entries entries;
  private List<String> firstEdge = List.of();
  private long firstLine;
  private boolean firstEndsRecur;
  private boolean numeric = true;
  private long vertexRows;
  private boolean endsInEdge;

  private EdgeRows(
      Source source, Sheet sheet, EdgeColumns columns, ReadOptions options, Entries entries) {
    this.source = source;
    this.sheet = sheet;
    this.columns = columns;
    this.options = options;
    this.entries = entries;
    header = columns.header().headings();
  }

  static void read(
      Source source, Sheet sheet, EdgeColumns columns, ReadOptions options, Entries entries) {
    EdgeRows reader = new EdgeRows(source, sheet, columns, options, entries);
    reader.checkColumns();
    List<String> counts = reader.skipHeader();
    for (Sheet.Row row = sheet.next(); row != null; row = sheet.next()) {
      reader.add(row);
    }
    reader.finish();
    if (reader.countTheEdges(counts, entries.listed())) {
      int first = entries.has("0") ? 0 : 1;
      Heap.require(Long.parseLong(counts.get(0)), 0);
      IntStream.range(first, first + Integer.parseInt(counts.get(0)))
          .forEach(v -> entries.vertex(Integer.toString(v)));
    }
  }

  private void checkColumns() {
    if (options.target() == null
        && Table.key(columns.header().of(columns.target())).equals("weight")) {
      throw new InputException(
          "the column headed 'weight' would be one end of each edge; a column is missing, or else"
              + " give --target-column");
    }
    if (options.weights()
        && columns.weight() < 0
        && header.isEmpty()
        && sheet.sample().size() == 2
        && sheet.from(0).cellsFrom(0).noneMatch(Block::isWord)) {
      throw new InputException(
          "as a list of edges it has no weights; give --format biadjacency if it is a matrix");
    }
    if (options.weights() && columns.weight() < 0 && !header.isEmpty()) {
      throw new InputException(
          "no column is headed 'weight'; name one of "
              + header
              + " with --weight-column, or give --format biadjacency if this is a matrix");
    }
  }

  /** Passes over the title and header, and returns the last of their rows. */
  private List<String> skipHeader() {
    List<String> last = List.of();
    for (int i = 0; i < columns.header().rows(); i++) {
      last = requireNonNull(sheet.next()).cells();
      if (i + 1 < columns.header().rows()
          || !(Headings.nameTheEnds(header) || columns.isGuessed())) {
        source.note(
            "took line "
                + source.line()
                + ", "
                + Quoting.excerpt(String.join(" ", last))
                + ", for a title or header");
      }
    }
    return last;
  }

  private void add(Sheet.Row whole) {
    List<String> row = whole.cells();
    // Files get joined, header and all; but a flow network may have the edge source--target.
    if (row.equals(header) && !(isVertex(row.get(0)) && isVertex(Table.cell(row, 1)))) {
      source.note("took line " + source.line() + " for the header again");
      return;
    }
    String u = Table.cell(row, columns.source());
    String v = Table.cell(row, columns.target());
    boolean lone = row.size() == 1 || (sheet.isDelimited() && (u.isEmpty() || v.isEmpty()));
    if (sheet.isDelimited()
        && !firstEdge.isEmpty()
        && (lone || u.equals(v))
        && isTotals(row, u, v)) {
      source.note("left out line " + source.line() + ", which holds totals");
      return;
    }
    endsInEdge =
        lone
            && (!sheet.isDelimited()
                || whole.width() <= Math.max(columns.source(), columns.target()) + 1);
    if (lone) {
      addVertex(row, u, v);
      return;
    }
    if (firstEdge.isEmpty()) {
      firstEdge = row;
      firstLine = source.line();
      numeric = Numbers.isNumber(u) && Numbers.isNumber(v);
    } else if (!firstEndsRecur) {
      firstEndsRecur = firstEdge.contains(u) || firstEdge.contains(v);
    }
    checkWidth(whole, v);
    boolean blank =
        sheet.isDelimited() && columns.weight() >= 0 && Table.cell(row, columns.weight()).isEmpty();
    entries.edge(
        entries.vertex(u),
        entries.vertex(v),
        blank ? "NA" : Table.cell(row, columns.weight()),
        sheet.decimalMark());
  }

  /** Whether a row has a number for a weight, and nothing but a word such as Total for its ends. */
  private boolean isTotals(List<String> row, String u, String v) {
    return !Boolean.FALSE.equals(options.totals())
        && Numbers.isNumber(Table.cell(row, columns.weight()))
        && Stream.of(u, v)
            .allMatch(end -> end.isEmpty() || (Headings.isTotal(end) && !isVertex(end)));
  }

  private boolean isVertex(String name) {
    return options.known() != null ? options.known().indexOf(name) >= 0 : entries.has(name);
  }

  private void addVertex(List<String> row, String u, String v) {
    String name = u.isEmpty() ? v : u;
    boolean stray =
        !firstEdge.isEmpty()
            && numeric
            && !Numbers.isNumber(name)
            && options.header() == null
            && options.known() == null;
    if (stray
        || name.startsWith("```")
        || name.isEmpty()
        || row.stream()
                .skip(Math.min(columns.source(), columns.target()))
                .filter(cell -> !cell.isEmpty())
                .count()
            > 1) {
      throw new InputException(
          "expected two vertices, found " + Quoting.excerpt(String.join(" ", row)));
    }
    entries.lone(entries.vertex(name), !u.isEmpty());
    vertexRows++;
  }

  private void checkWidth(Sheet.Row whole, String target) {
    List<String> row = whole.cells();
    int width = header.isEmpty() ? firstEdge.size() : header.size();
    boolean blankFirst =
        sheet.isDelimited()
            && header.isEmpty()
            && row.size() <= sheet.sample().get(columns.header().rows()).width();
    if (sheet.isDelimited() ? row.size() > width && !blankFirst : row.size() != width) {
      throw new InputException(
          "this row has "
              + row.size()
              + " columns, and those before it have "
              + width
              + (header.isEmpty() && width == 2 && entries.listed() == 1
                  ? "; give --header if the first row holds counts, or "
                  : "; ")
              + "quote names that hold a separator, or give --format adjlist for lists of"
              + " neighbours");
    }
    if (Math.max(columns.source(), columns.target()) >= row.size()) {
      throw new InputException("this row has only " + row.size() + " columns");
    }
    boolean unexplained = header.isEmpty() && options.source() == null && options.target() == null;
    if (unexplained
        && (row.size() > columns.source() + EdgeColumns.MAX_BARE_WIDTH
            || target.equals("{}")
            || (!sheet.isDelimited()
                && row.size() > columns.target() + 1
                && Block.isWord(row.get(columns.target() + 1))))) {
      throw new InputException(
          "expected two vertices and a weight, found "
              + Quoting.excerpt(String.join(" ", row))
              + "; quote names that hold spaces, or give --source-column and --target-column, or"
              + " --format adjlist for lists of neighbours");
    }
  }

  private void finish() {
    if (endsInEdge && !firstEdge.isEmpty() && source.endsMidLine()) {
      throw new InputException(
          "the file ends in the middle of an edge; if this is a lone vertex, end the line");
    }
    if (vertexRows > 0) {
      source.note(
          vertexRows + (vertexRows == 1 ? " row names" : " rows name") + " one vertex and no edge");
    }
    entries.names().stream()
        .filter(
            name ->
                name.length() <= 12
                    && !header.isEmpty()
                    && Headings.isTotal(name)
                    && !name.equalsIgnoreCase("all"))
        .findFirst()
        .ifPresent(
            name ->
                source.note(
                    Quoting.excerpt(name)
                        + " is taken for a vertex; remove its rows if they hold totals"));
    if (columns.isGuessed()
        && !header.isEmpty()
        && !options.twoMode()
        && entries.endsOverlap()
        && !Headings.areAlike(
            List.of(
                columns.header().of(columns.source()), columns.header().of(columns.target())))) {
      source.note(
          "a name in both "
              + columns.name(columns.source())
              + " and "
              + columns.name(columns.target())
              + " is one vertex; if they are two, give --two-mode");
    }
    if (options.header() != null
        || options.known() != null
        || !header.isEmpty()
        || entries.listed() < 2) {
      return;
    }
    String doubt =
        Quoting.excerpt(String.join(" ", firstEdge))
            + " may be a header or an edge; give --header or --no-header";
    if (numeric
        ? entries.listed() > 2 && countTheEdges(firstEdge, entries.listed() - 1)
        : sheet.isDelimited() && !firstEndsRecur) {
      source.at(firstLine);
      throw new InputException(doubt);
    }
    if (!numeric && !firstEndsRecur) {
      source.note("took line " + firstLine + " for an edge: " + doubt);
    }
  }

  /** Whether a row reads as "vertices edges" for so many edges after it. */
  private boolean countTheEdges(List<String> row, long edges) {
    if (row.size() != 2
        || !row.get(1).equals(Long.toString(edges))
        || !row.get(0).matches("\\d{1,9}")) {
      return false;
    }
    long order = Long.parseLong(row.get(0));
    return entries.names().stream()
        .allMatch(
            name ->
                name.equals(row.get(1))
                    || (name.matches("\\d{1,9}") && Long.parseLong(name) <= order));
  }
}
