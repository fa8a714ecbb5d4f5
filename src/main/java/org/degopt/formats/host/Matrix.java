package org.degopt.formats.host;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Source;
import org.degopt.formats.text.Table;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a dense matrix, each a number or a mark for a missing pair.
 *
 * @param down the labels of the rows, or none
 * @param across the labels of the columns, or none
 */
record Matrix(List<String> down, List<String> across, List<Row> rows, int width, char decimalMark) {
  /**
   * The cells of a row that are numbers. Zeros, which most are in an adjacency matrix, take a bit
   * each.
   */
  record Row(long line, SortedMap<Integer, String> nonzero, BitSet zeros) {}

  static Matrix read(Source source, Sheet sheet, MatrixLayout layout) {
    List<String> down = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    int shortRows = 0;
    boolean lastIsShort = false;
    for (int i = 0; i < layout.top(); i++) {
      long line = requireNonNull(sheet.next()).line();
      if (i < layout.titles()) {
        source.note("took line " + line + " for a title");
      }
    }
    for (Sheet.Row row = sheet.next(); row != null; row = sheet.next()) {
      int count = row.cells().size() - layout.labels();
      lastIsShort = row.width() < layout.labels() + layout.columns();
      shortRows += lastIsShort ? 1 : 0;
      if (count > layout.columns()
          || (lastIsShort && !(sheet.isDelimited() && layout.labels() > 0))) {
        throw new InputException(
            "this row has "
                + count
                + " entries, and the matrix has "
                + layout.columns()
                + " columns");
      }
      if (layout.labels() > 0) {
        down.add(normal(Table.cell(row.cells(), layout.labels() - 1)));
      }
      rows.add(parse(row, layout.labels()));
    }
    if (lastIsShort && shortRows == 1) {
      throw new InputException(
          "the last row lacks entries that all others have; the file is cut short");
    }
    source.at(0);
    List<String> across = layout.header().stream().map(Matrix::normal).toList();
    if (rows.isEmpty()) {
      throw new InputException("the matrix has no rows");
    }
    return new Matrix(down, across, rows, layout.columns(), sheet.decimalMark());
  }

  int height() {
    return rows.size();
  }

  /** Returns a cell, or null if it is zero or missing. */
  @Nullable String at(int row, int column) {
    return rows.get(row).nonzero.get(column);
  }

  BigDecimal value(int row, int column) {
    String cell = at(row, column);
    return cell == null
        ? BigDecimal.ZERO
        : new BigDecimal(cell.replace(',', '.').replace('−', '-').replace('–', '-'));
  }

  long zeros() {
    return rows.stream().mapToLong(row -> row.zeros.cardinality()).sum();
  }

  long missing() {
    return (long) width * height()
        - zeros()
        - rows.stream().mapToLong(row -> row.nonzero.size()).sum();
  }

  boolean isBinary() {
    return rows.stream().flatMap(row -> row.nonzero.values().stream()).allMatch(Block::isBinary);
  }

  Matrix withoutRow(int gone) {
    return new Matrix(without(down, gone), across, without(rows, gone), width, decimalMark);
  }

  Matrix withoutColumn(int gone) {
    List<Row> narrower = new ArrayList<>();
    for (Row row : rows) {
      Row rest =
          new Row(row.line, new TreeMap<>(row.nonzero.headMap(gone)), row.zeros.get(0, gone));
      row.nonzero.tailMap(gone + 1).forEach((column, cell) -> rest.nonzero.put(column - 1, cell));
      row.zeros.stream()
          .filter(column -> column > gone)
          .forEach(column -> rest.zeros.set(column - 1));
      narrower.add(rest);
    }
    return new Matrix(down, without(across, gone), narrower, width - 1, decimalMark);
  }

  private static Row parse(Sheet.Row text, int labels) {
    Row row = new Row(text.line(), new TreeMap<>(), new BitSet());
    for (int column = 0; labels + column < text.cells().size(); column++) {
      String cell = text.cells().get(labels + column);
      if (Block.isZero(cell)) {
        row.zeros.set(column);
      } else if (!Block.isMissing(cell)) {
        Numbers.require(cell);
        row.nonzero.put(column, cell);
      }
    }
    return row;
  }

  private static String normal(String label) {
    return Normalizer.normalize(label, Normalizer.Form.NFC);
  }

  private static <T> List<T> without(List<T> list, int gone) {
    return IntStream.range(0, list.size()).filter(i -> i != gone).mapToObj(list::get).toList();
  }
}
