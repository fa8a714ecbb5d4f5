package org.degopt.formats.host;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.degopt.formats.text.Source;
import org.degopt.formats.text.Table;
import org.degopt.graph.InputException;
import org.degopt.graph.Names;

/**
 * Finds the ends in a table of required or forbidden edges. Nothing later can tell that the wrong
 * columns were taken, so it goes by the host's headings and names, and refuses to guess.
 *
 * @param hostEnds the headings of the ends in the host's own table, or none
 */
record FixedColumns(Source source, ReadOptions options, Names known, List<String> hostEnds) {
  /** Returns the options, told which columns hold the ends where that is not the usual ones. */
  ReadOptions find(Sheet sheet) {
    if (sheet.from(0).rows().stream()
        .limit(EdgeHeader.MAX_TITLE_ROWS)
        .anyMatch(this::hasHostEnds)) {
      return between(hostEnds.get(0), hostEnds.get(1));
    }
    EdgeHeader header = EdgeHeader.find(sheet, options);
    Block body = sheet.from(header.rows());
    if (Headings.nameTheEnds(header.headings()) || body.width() <= 2) {
      return options;
    }
    List<Integer> rivals =
        IntStream.range(0, body.width()).filter(c -> mayHoldEnds(header, body, c)).boxed().toList();
    List<Integer> paired = rivals.stream().filter(c -> hasPartner(header, rivals, c)).toList();
    List<Integer> ends = paired.size() == 2 ? paired : rivals.size() < 2 ? List.of(0, 1) : rivals;
    if (ends.size() > 2) {
      throw new InputException(
          names(header, ends, ", ")
              + " all hold names of vertices; keep one edge to a row, and head its ends source and"
              + " target");
    }
    source.note("the ends are taken from " + names(header, ends, " and "));
    return ends.equals(List.of(0, 1))
        ? options
        : between(Integer.toString(ends.get(0) + 1), Integer.toString(ends.get(1) + 1));
  }

  private boolean hasHostEnds(List<String> row) {
    return hostEnds.size() == 2
        && hostEnds.stream()
            .allMatch(
                heading ->
                    Block.isWord(heading)
                        && !isVertex(heading)
                        && Table.column(row, List.of(Table.key(heading))) >= 0);
  }

  /** With no headings, a number after the first two columns is a weight, as in any edge list. */
  private boolean mayHoldEnds(EdgeHeader header, Block body, int column) {
    String heading = header.of(column);
    List<String> cells = body.column(column).stream().filter(cell -> !cell.isEmpty()).toList();
    boolean isOther =
        header.headings().isEmpty()
            ? column >= 2 && cells.stream().noneMatch(Block::isWord)
            : Headings.isMeasure(heading) || Headings.isIndex(heading);
    return !isOther
        && !cells.isEmpty()
        && 2 * cells.stream().filter(this::isVertex).count() >= cells.size();
  }

  /** Whether a heading makes a pair with another, such as player1 and player2. */
  private static boolean hasPartner(EdgeHeader header, List<Integer> columns, int column) {
    return !header.of(column).isEmpty()
        && columns.stream()
            .anyMatch(
                c -> c != column && Headings.areAlike(List.of(header.of(c), header.of(column))));
  }

  private boolean isVertex(String name) {
    return known.indexOf(name) >= 0
        || (options.twoMode()
            && (known.indexOf("L" + name) >= 0 || known.indexOf("R" + name) >= 0));
  }

  private ReadOptions between(String first, String second) {
    return options.toBuilder().source(first).target(second).build();
  }

  private static String names(EdgeHeader header, List<Integer> columns, String separator) {
    return columns.stream().map(header::name).collect(joining(separator));
  }
}
