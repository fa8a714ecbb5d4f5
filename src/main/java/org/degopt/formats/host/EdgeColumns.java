package org.degopt.formats.host;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Table;
import org.degopt.graph.InputException;
import org.degopt.graph.Names;
import org.jspecify.annotations.Nullable;

/**
 * Where the edges are in an edge list or table.
 *
 * @param skipped how many opening rows are a title or a header
 * @param header the last of those rows if it names the columns; otherwise empty
 * @param weight the column of the weights, or -1
 */
record EdgeColumns(int skipped, List<String> header, int source, int target, int weight) {
  private static final List<String> SOURCES =
      List.of(
          "source",
          "from",
          "src",
          "fromnodeid",
          "sourcenode",
          "sourceid",
          "node1",
          "vertex1",
          "id1",
          "left");
  private static final List<String> TARGETS =
      List.of(
          "target",
          "to",
          "dst",
          "tonodeid",
          "targetnode",
          "targetid",
          "node2",
          "vertex2",
          "id2",
          "right",
          "destination");
  private static final List<String> WEIGHTS = List.of("weight", "w", "value", "cost");
  private static final int MAX_TITLE_ROWS = 10;

  /** Finds the columns from the options and the opening rows. */
  static EdgeColumns find(List<List<String>> rows, ReadOptions options) {
    Names known = options.known();
    boolean opensWithNames =
        known != null
            && !rows.isEmpty()
            && !namesTheEnds(rows.get(0))
            && rows.get(0).stream().limit(2).allMatch(name -> known.indexOf(name) >= 0);
    if (opensWithNames || Boolean.FALSE.equals(options.header())) {
      return under(0, List.of(), options);
    }
    for (int i = 0; i < Math.min(rows.size(), MAX_TITLE_ROWS); i++) {
      if (isHeading(rows.get(i), options.source(), SOURCES)
          && isHeading(rows.get(i), options.target(), TARGETS)) {
        return under(i + 1, rows.get(i), options);
      }
    }
    int skipped =
        Math.max(
            wordsAboveNumbers(rows),
            Boolean.TRUE.equals(options.header()) ? Math.min(1, rows.size()) : 0);
    boolean named =
        skipped > 0
            && (skipped == rows.size()
                ? rows.get(0).size() > 1
                : rows.get(skipped - 1).size() == rows.get(skipped).size());
    return under(skipped, named ? rows.get(skipped - 1) : List.of(), options);
  }

  /** Returns whether a comment, such as SNAP's, does the job of a header. */
  static boolean namesTheEnds(List<String> words) {
    return Table.column(words, SOURCES) >= 0 && Table.column(words, TARGETS) >= 0;
  }

  private static boolean isHeading(List<String> row, @Nullable String given, List<String> usual) {
    return Table.column(
            row, given == null || given.matches("\\d+") ? usual : List.of(Table.key(given)))
        >= 0;
  }

  /** Counts the opening rows that have words where every later row has numbers. */
  private static int wordsAboveNumbers(List<List<String>> rows) {
    int skipped = 0;
    for (int column = 0; column < 3; column++) {
      int top = rows.size();
      while (top > 0
          && Numbers.isNumber(
              Table.cell(
                  rows.get(top - 1), column == 1 && rows.get(top - 1).size() == 1 ? 0 : column))) {
        top--;
      }
      if (top <= MAX_TITLE_ROWS && rows.size() - top >= 2 && areStrangers(rows, top, column)) {
        skipped = Math.max(skipped, top);
      }
    }
    return skipped;
  }

  /** Whether the rows above {@code top} share no word with those below, as data would. */
  private static boolean areStrangers(List<List<String>> rows, int top, int column) {
    Set<String> below = rows.stream().skip(top).flatMap(List::stream).collect(Collectors.toSet());
    return top > 0
        && (column < 2 || rows.get(top - 1).size() > 2)
        && rows.stream()
            .limit(top)
            .flatMap(row -> row.stream().limit(2))
            .noneMatch(below::contains);
  }

  private static EdgeColumns under(int skipped, List<String> header, ReadOptions options) {
    boolean named = namesTheEnds(header);
    int source = column(header, options.source(), named ? Table.column(header, SOURCES) : 0);
    int target = column(header, options.target(), named ? Table.column(header, TARGETS) : 1);
    int usualWeight = Table.column(header, WEIGHTS);
    int weight =
        column(
            header,
            options.weight(),
            usualWeight < 0 && header.size() <= 3 && source + target == 1 ? 2 : usualWeight);
    if (source == target) {
      throw new InputException("both ends of an edge are taken from column " + (source + 1));
    }
    if (options.target() == null && Table.key(Table.cell(header, target)).equals("weight")) {
      throw new InputException(
          "the column headed 'weight' would be one end of each edge; a column is missing, or else"
              + " give --target-column");
    }
    if (options.weights() && weight < 0) {
      throw new InputException(
          "no column is headed 'weight'; name one of " + header + " with --weight-column");
    }
    return new EdgeColumns(skipped, header, source, target, weight);
  }

  private static int column(List<String> header, @Nullable String given, int otherwise) {
    if (given == null) {
      return otherwise;
    }
    int column =
        given.matches("[1-9]\\d{0,5}")
            ? Integer.parseInt(given) - 1
            : Table.column(header, List.of(Table.key(given)));
    if (column < 0) {
      throw new InputException(
          "no column is headed "
              + Quoting.excerpt(given)
              + (header.isEmpty() ? "" : "; the headings are " + header));
    }
    return column;
  }
}
