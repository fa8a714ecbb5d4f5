package org.degopt.formats.host;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Source;
import org.degopt.formats.text.Table;
import org.jspecify.annotations.Nullable;

/** The rows of a matrix, split at a delimiter or at white space, and where its labels are. */
final class MatrixRows {
  private static final int SAMPLE_ROWS = 30;

  private final Source source;
  private final @Nullable Table table;
  private final Lines lines;
  private final Deque<Map.Entry<Long, List<String>>> ahead = new ArrayDeque<>();

  /** The labels of the columns, or none. */
  final List<String> columnLabels;

  final boolean hasRowLabels;
  final int columns;

  /** Whether the header leaves the corner blank or out, as only a matrix does. */
  final boolean blankCorner;

  MatrixRows(Source source) {
    this.source = source;
    List<String> head =
        source.head().lines().stream().filter(line -> "#%".indexOf(line.charAt(0)) < 0).toList();
    boolean delimited =
        Table.delimiter(head)
            .filter(
                c ->
                    head.stream()
                        .skip(head.size() / 2)
                        .noneMatch(line -> line.matches("[^\t;|\"]*\\d +\\d.*") && c == ','))
            .isPresent();
    table = delimited ? new Table(source) : null;
    lines = new Lines(source);
    for (List<String> row = read(); row != null; row = ahead.size() < SAMPLE_ROWS ? read() : null) {
      ahead.add(Map.entry(source.line(), row));
    }
    int width =
        ahead.stream()
            .skip(ahead.size() / 2)
            .mapToInt(row -> row.getValue().size())
            .max()
            .orElse(0);
    while (width > 2 && ahead.size() > 2 && isTitle(ahead.element().getValue())) {
      source.note("took line " + ahead.remove().getKey() + " for a title");
    }
    List<List<String>> rows = sample();
    List<String> first = rows.isEmpty() ? List.of() : rows.get(0);
    int below = rows.stream().skip(1).mapToInt(List::size).max().orElse(0);
    blankCorner = !first.isEmpty() && (first.get(0).isEmpty() || first.size() == below - 1);
    boolean wordsDown = rows.stream().skip(1).anyMatch(row -> !Numbers.isNumber(row.get(0)));
    boolean wordsAcross =
        first.stream().skip(1).anyMatch(cell -> !cell.isEmpty() && !Numbers.isNumber(cell));
    boolean labelsRepeat =
        rows.size() > 1
            && first.size() > 2
            && !Numbers.isNumber(first.get(0))
            && rows.get(1).get(0).equals(first.get(1));
    hasRowLabels = blankCorner || wordsDown || labelsRepeat;
    boolean hasHeader = blankCorner || wordsAcross || labelsRepeat;
    boolean hasCorner = hasHeader && hasRowLabels && (first.get(0).isEmpty() || !blankCorner);
    columnLabels = hasHeader ? first.subList(hasCorner ? 1 : 0, first.size()) : List.of();
    columns = hasHeader ? columnLabels.size() : Math.max(0, first.size() - (hasRowLabels ? 1 : 0));
    if (hasHeader) {
      ahead.remove();
    }
  }

  /** Returns the first rows that {@link #next} has not yet returned. */
  List<List<String>> sample() {
    return ahead.stream().map(Map.Entry::getValue).toList();
  }

  /** Returns the next row below the header, with its label, or null at the end. */
  @Nullable List<String> next() {
    if (ahead.isEmpty()) {
      return read();
    }
    source.at(ahead.element().getKey());
    return ahead.remove().getValue();
  }

  /** Returns the entries of a row. */
  List<String> entries(List<String> row) {
    return row.subList(hasRowLabels ? 1 : 0, row.size());
  }

  /** Returns whether empty cells can stand for zeros. */
  boolean isDelimited() {
    return table != null;
  }

  char decimalMark() {
    return table == null ? '.' : table.decimalMark();
  }

  private static boolean isTitle(List<String> row) {
    return row.size() == 1 && !Numbers.isNumber(row.get(0));
  }

  private @Nullable List<String> read() {
    List<String> row =
        table != null ? table.next() : lines.nextData("#%") ? lines.quotedFields() : null;
    return row == null
        ? null
        : row.stream()
            .map(cell -> java.text.Normalizer.normalize(cell, java.text.Normalizer.Form.NFC))
            .toList();
  }
}
