package org.degopt.formats.host;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Table;

/** Some rows of a table, and what their columns look like. */
record Block(List<List<String>> rows) {
  private static final Pattern MISSING =
      Pattern.compile("(?i)|[-+−]?(inf(inity)?|∞|nan)|#?n/?a|<na>|null|none|nil|missing|[-–—.]|--");
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d+([.,]0*)?");

  /**
   * Returns whether a cell marks a pair that is forbidden: it is empty, infinite or not available.
   */
  static boolean isMissing(String cell) {
    return cell.isEmpty()
        || (!Character.isDigit(cell.charAt(cell.length() - 1)) && MISSING.matcher(cell).matches());
  }

  static boolean isWord(String cell) {
    return !Numbers.isNumber(cell) && !isMissing(cell);
  }

  static boolean isZero(String cell) {
    return cell.equals("0")
        || (!cell.equals("1") && Numbers.isNumber(cell) && cell.matches("[^1-9eE]*([eE].*)?"));
  }

  static boolean isBinary(String cell) {
    return cell.equals("1")
        || isZero(cell)
        || isMissing(cell)
        || cell.matches("1([.,]0*)?([eE]\\+?0+)?");
  }

  /** Returns whether a cell is an integer, however it is written. */
  static boolean isWhole(String cell) {
    return WHOLE.matcher(cell).matches()
        || (Numbers.isNumber(cell) && number(cell) == Math.rint(number(cell)));
  }

  /** Returns whether cells are 0, 1, 2 and so on, or 1, 2, 3. */
  static boolean count(List<String> cells) {
    return ascend(cells)
        && number(cells.get(0)) <= 1
        && number(cells.get(0)) >= 0
        && number(cells.get(cells.size() - 1)) - number(cells.get(0)) == cells.size() - 1;
  }

  /** Returns whether cells are integers in strictly ascending order. */
  static boolean ascend(List<String> cells) {
    return !cells.isEmpty()
        && cells.stream().allMatch(cell -> cell.matches("\\d{1,15}"))
        && IntStream.range(1, cells.size())
            .allMatch(i -> number(cells.get(i - 1)) < number(cells.get(i)));
  }

  /** Returns roughly the value of a cell that is a number. */
  static double number(String cell) {
    return Double.parseDouble(cell.replace(',', '.').replace('−', '-').replace('–', '-'));
  }

  int height() {
    return rows.size();
  }

  int width() {
    return rows.stream().mapToInt(List::size).max().orElse(0);
  }

  List<String> column(int column) {
    return rows.stream().map(row -> Table.cell(row, column)).toList();
  }

  /** Returns the cells from a column on. */
  Stream<String> cellsFrom(int column) {
    return rows.stream().flatMap(row -> row.stream().skip(column));
  }

  boolean isDistinct(int column) {
    return Set.copyOf(column(column)).size() == height();
  }

  /** Returns whether most of a column's cells are words. */
  boolean hasWords(int column) {
    return 2 * column(column).stream().filter(Block::isWord).count() > height();
  }

  /** Returns whether a column holds numbers, and some that no one would use as names. */
  boolean hasMeasures(int column) {
    List<String> cells = column(column);
    return cells.stream().noneMatch(Block::isWord)
        && cells.stream().anyMatch(cell -> !cell.isEmpty() && !isWhole(cell));
  }
}
