package org.degopt.formats.host;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.formats.text.Spelling;
import org.degopt.formats.text.Table;
import org.degopt.graph.InputException;
import org.degopt.graph.Names;

/**
 * Dense matrices, with or without labels. An entry other than zero is an edge. A matrix whose rows
 * and columns are the same vertices is an adjacency matrix, and any other has its rows on the left.
 */
final class MatrixReader {
  /** An edge list has at most so many columns, unless they are named. */
  private static final int NARROW = 4;

  private record Entry(int row, int column, String value, long line) {}

  private final Source source;
  private final MatrixRows rows;
  private final List<Entry> nonzero = new ArrayList<>();
  private final List<String> rowLabels = new ArrayList<>();

  private MatrixReader(Source source) {
    this.source = source;
    rows = new MatrixRows(source);
  }

  /**
   * Returns whether the start of a file is a matrix and no list of edges.
   *
   * @throws InputException if it could well be either
   */
  static boolean recognizes(Source.Head head) {
    MatrixRows rows;
    try {
      rows =
          new MatrixRows(
              Source.of(
                  head.isAll()
                      ? head.text()
                      : head.text().substring(0, Math.max(0, head.text().lastIndexOf('\n')))));
    } catch (InputException | UncheckedIOException e) {
      return false;
    }
    List<List<String>> sample = rows.sample();
    List<String> cells = sample.stream().flatMap(row -> rows.entries(row).stream()).toList();
    // The last row may be cut short, which the reader will say.
    boolean ragged =
        !(rows.isDelimited() && rows.blankCorner)
            && sample.stream()
                .limit(Math.max(1, sample.size() - 1))
                .anyMatch(row -> rows.entries(row).size() != rows.columns);
    if (cells.isEmpty() || EdgeColumns.namesTheEnds(rows.columnLabels)) {
      return false;
    }
    long labelled =
        sample.stream()
            .filter(row -> rows.hasRowLabels && rows.columnLabels.contains(row.get(0)))
            .map(row -> row.get(0))
            .distinct()
            .count();
    boolean mostlyNumbers =
        3 * cells.stream().filter(cell -> cell.isEmpty() || Numbers.isNumber(cell)).count()
            > 2L * cells.size();
    if (mostlyNumbers && labelled > 1 && 2 * labelled > sample.size()) {
      return true;
    }
    // A few words among many numbers are slips, which the reader will name.
    long words = cells.stream().filter(cell -> !cell.isEmpty() && !Numbers.isNumber(cell)).count();
    if (ragged || words > (rows.columns > NARROW ? sample.size() / 2 : 0)) {
      return false;
    }
    boolean binary =
        cells.stream().allMatch(cell -> isZero(cell) || cell.matches("1([.,]0*)?([eE]\\+?0+)?"));
    boolean square = sample.size() == rows.columns;
    if (rows.columns > NARROW) {
      boolean sparse = 4 * cells.stream().filter(MatrixReader::isZero).count() >= cells.size();
      return binary || rows.blankCorner || square || sparse || rows.columns > 3 * NARROW;
    }
    if (rows.columns > 2
        && square
        && IntStream.range(0, rows.columns)
            .allMatch(i -> isZero(Table.cell(rows.entries(sample.get(i)), i)))) {
      return true;
    }
    if (binary
        && sample.size() > 1
        && (rows.columns > 2 || (rows.hasRowLabels && rows.columns > 1))) {
      return true;
    }
    if (rows.columns > 1 && (rows.blankCorner || (binary && sample.size() > 2))) {
      throw new InputException(
          "it may be a matrix or a list of edges; give --format matrix, biadjacency, csv or edges");
    }
    return false;
  }

  /** Reads a matrix, which is two-mode if its shape says so or the caller does. */
  static HostFile read(Source source, ReadOptions options, boolean twoMode) {
    MatrixReader reader = new MatrixReader(source);
    reader.readRows();
    source.at(0);
    List<String> down = reader.rowLabels;
    List<String> across =
        reader.rows.columnLabels.isEmpty()
            ? numbers(reader.rows.columns)
            : reader.rows.columnLabels;
    boolean bothLabelled = reader.rows.hasRowLabels && !reader.rows.columnLabels.isEmpty();
    Entries entries = new Entries(source, options);
    if (!twoMode
        && down.size() == across.size()
        && (!bothLabelled || Set.copyOf(down).equals(Set.copyOf(across)))) {
      Names names = Names.of(reader.rows.columnLabels.isEmpty() ? down : across);
      int[] rowVertex =
          bothLabelled
              ? down.stream().mapToInt(names::vertex).toArray()
              : IntStream.range(0, down.size()).toArray();
      reader.enter(entries, row -> rowVertex[row], 0);
      source.note(
          "read as an adjacency matrix"
              + (bothLabelled
                  ? ""
                  : "; if its rows and columns are different vertices, give --format biadjacency"));
      return entries.build(names).withoutColumns();
    }
    if (!twoMode) {
      reader.requireWhole(down, across, bothLabelled);
    }
    reader.enter(entries, row -> row, down.size());
    source.note("read as a biadjacency matrix, with its " + down.size() + " rows on the left");
    boolean clash = !bothLabelled || !Collections.disjoint(Set.copyOf(down), across);
    List<String> names =
        Stream.concat(
                down.stream()
                    .map(
                        label ->
                            clash && (bothLabelled || !reader.rows.hasRowLabels)
                                ? "L" + label
                                : label),
                across.stream()
                    .map(
                        label ->
                            clash && (bothLabelled || reader.rows.columnLabels.isEmpty())
                                ? "R" + label
                                : label))
            .toList();
    HostFile file = entries.build(Names.of(names));
    return file.withHost(file.host().withSides(v -> v < down.size()));
  }

  private void readRows() {
    boolean blanks = false;
    long shortLine = 0;
    for (List<String> row = rows.next(); row != null; row = rows.next()) {
      List<String> values = rows.entries(row);
      if (values.size() > rows.columns
          || (values.size() < rows.columns && !(rows.isDelimited() && rows.hasRowLabels))) {
        throw new InputException(
            "this row has "
                + values.size()
                + " entries, and the matrix has "
                + rows.columns
                + " columns");
      }
      blanks |= shortLine > 0 || values.contains("");
      shortLine = values.size() < rows.columns ? source.line() : 0;
      for (int column = 0; column < values.size(); column++) {
        if (!isZero(values.get(column))) {
          Numbers.require(values.get(column));
          nonzero.add(new Entry(rowLabels.size(), column, values.get(column), source.line()));
        }
      }
      rowLabels.add(rows.hasRowLabels ? row.get(0) : Integer.toString(rowLabels.size() + 1));
    }
    if (shortLine > 0 && !blanks) {
      source.at(shortLine);
      throw new InputException(
          "the last row lacks entries that all others have; the file is cut short");
    }
    source.at(0);
    if (rowLabels.isEmpty() || rowLabels.contains("") || rows.columnLabels.contains("")) {
      throw new InputException(
          rowLabels.isEmpty() ? "the matrix has no rows" : "a row or column has no label");
    }
    Names.of(rowLabels);
  }

  /**
   * An adjacency matrix that lacks some rows, or has a misspelt label, must not pass for a two-mode
   * one.
   */
  private void requireWhole(List<String> down, List<String> across, boolean bothLabelled) {
    Set<String> columns = across.stream().map(Spelling::folded).collect(Collectors.toSet());
    Set<List<Integer>> leading =
        nonzero.stream()
            .filter(entry -> entry.column < down.size())
            .map(entry -> List.of(entry.row, entry.column))
            .collect(Collectors.toSet());
    boolean looksSquare =
        bothLabelled
            ? down.stream()
                .map(Spelling::folded)
                .filter(columns::contains)
                .anyMatch(label -> !Numbers.isNumber(label))
            : down.size() > 2
                && down.size() < across.size()
                && !leading.isEmpty()
                && leading.stream()
                    .allMatch(
                        at ->
                            !at.get(0).equals(at.get(1))
                                && leading.contains(List.of(at.get(1), at.get(0))));
    if (looksSquare && bothLabelled) {
      String odd =
          Stream.concat(down.stream(), across.stream())
              .filter(label -> down.contains(label) != across.contains(label))
              .findFirst()
              .orElse("");
      throw new InputException(
          Quoting.excerpt(odd)
              + " labels a row or a column but not both; the matrix is cut short or mislabelled, or"
              + " else give --format biadjacency");
    }
    if (looksSquare) {
      throw new InputException(
          "it starts like an adjacency matrix, but its %d rows do not match its %d columns; it is cut short, or else give --format biadjacency"
              .formatted(down.size(), across.size()));
    }
  }

  private void enter(Entries entries, IntUnaryOperator rowVertex, int firstColumn) {
    for (Entry entry : nonzero) {
      source.at(entry.line);
      entries.edge(
          rowVertex.applyAsInt(entry.row),
          firstColumn + entry.column,
          entry.value,
          rows.decimalMark());
    }
  }

  private static List<String> numbers(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }

  private static boolean isZero(String cell) {
    return cell.isEmpty()
        || cell.equals("0")
        || (!cell.equals("1") && Numbers.isNumber(cell) && cell.matches("[^1-9eE]*([eE].*)?"));
  }
}
