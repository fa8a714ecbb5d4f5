package org.degopt.formats.host;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Table;
import org.degopt.graph.Names;
import org.jspecify.annotations.Nullable;

/**
 * The rows above the edges in an edge list or table.
 *
 * @param rows how many opening rows are a title or a header
 * @param headings the last of those rows if it names the columns; otherwise empty
 */
record EdgeHeader(int rows, List<String> headings) {
  private static final EdgeHeader NONE = new EdgeHeader(0, List.of());
  static final int MAX_TITLE_ROWS = 10;
  private static final int SAMPLE_ROWS = 30;

  static EdgeHeader find(Sheet sheet, ReadOptions options) {
    List<List<String>> rows = sheet.from(0).rows().stream().limit(SAMPLE_ROWS).toList();
    Names known = options.known();
    boolean opensWithNames =
        known != null
            && !rows.isEmpty()
            && !Headings.nameTheEnds(rows.get(0))
            && rows.get(0).stream().limit(2).allMatch(name -> known.indexOf(name) >= 0);
    if (rows.isEmpty() || opensWithNames || Boolean.FALSE.equals(options.header())) {
      return NONE;
    }
    for (int i = 0; i < Math.min(rows.size(), MAX_TITLE_ROWS); i++) {
      List<String> row = rows.get(i);
      boolean aboveIndex =
          row.size() > 1
              && i + 1 < rows.size()
              && rows.stream().limit(i).allMatch(title -> title.size() == 1)
              && ((row.size() > 2 && row.get(0).isEmpty())
                  || (isAboveRowNames(sheet, i) && row.stream().allMatch(Block::isWord)));
      if (aboveIndex
          || (has(row, options.source(), Headings.SOURCES)
              && has(row, options.target(), Headings.TARGETS))) {
        return new EdgeHeader(
            i + 1,
            isAboveRowNames(sheet, i) ? Stream.concat(Stream.of(""), row.stream()).toList() : row);
      }
    }
    int skipped = Math.max(wordsAboveNumbers(rows), Boolean.TRUE.equals(options.header()) ? 1 : 0);
    boolean named =
        skipped > 0
            && (skipped == rows.size()
                ? rows.get(0).size() > 1
                : rows.get(skipped - 1).size() == rows.get(skipped).size()
                    || rows.get(skipped - 1).size() == sheet.sample().get(skipped).width()
                    || sheet.sample().get(skipped - 1).width() == rows.get(skipped).size());
    return new EdgeHeader(skipped, named ? rows.get(skipped - 1) : List.of());
  }

  String of(int column) {
    return Table.cell(headings, column);
  }

  /** Returns how a message speaks of a column. */
  String name(int column) {
    return of(column).isEmpty() ? "column " + (column + 1) : Quoting.excerpt(of(column));
  }

  private static boolean isAboveRowNames(Sheet sheet, int row) {
    return sheet.lacksCorner(row) && Block.ascend(sheet.from(row + 1).column(0));
  }

  private static boolean has(List<String> row, @Nullable String given, List<String> usual) {
    return Table.column(
            row, given == null || given.matches("\\d+") ? usual : List.of(Table.key(given)))
        >= 0;
  }

  /** Counts the opening rows that have words where every later row has numbers. */
  private static int wordsAboveNumbers(List<List<String>> rows) {
    int skipped = 0;
    for (int column = 0; column < 5; column++) {
      int top = rows.size();
      int numbers = 0;
      for (; top > 0; top--) {
        List<String> row = rows.get(top - 1);
        String cell = Table.cell(row, column == 1 && row.size() == 1 ? 0 : column);
        if (column < 2 ? !Numbers.isNumber(cell) : Block.isWord(cell)) {
          break;
        }
        numbers += Numbers.isNumber(cell) ? 1 : 0;
      }
      if (top > 0
          && top <= MAX_TITLE_ROWS
          && numbers >= (Headings.isMeasure(Table.cell(rows.get(top - 1), column)) ? 1 : 2)
          && areStrangers(rows, top)) {
        skipped = Math.max(skipped, top);
      }
    }
    return skipped;
  }

  /** Whether the rows above {@code top} share no name with those below, as data would. */
  private static boolean areStrangers(List<List<String>> rows, int top) {
    Set<String> below = rows.stream().skip(top).flatMap(List::stream).collect(Collectors.toSet());
    return rows.stream()
        .limit(top)
        .flatMap(row -> row.stream().limit(2))
        .filter(cell -> !cell.isEmpty())
        .noneMatch(below::contains);
  }
}
