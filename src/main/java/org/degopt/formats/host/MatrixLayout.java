package org.degopt.formats.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Table;

/**
 * Where the labels are in a matrix.
 *
 * @param titles how many opening rows are a title
 * @param header the labels of the columns, or none
 * @param labels how many columns come before the entries; the last of them labels the rows
 * @param columns how many entries a row has
 */
record MatrixLayout(int titles, List<String> header, int labels, int columns) implements Layout {
  private static final int NARROW = EdgeColumns.MAX_BARE_WIDTH;

  /** Lists the layouts that the first row and column allow, none with less than a given fit. */
  static List<Reading<MatrixLayout>> readings(Sheet sheet, ReadOptions options, Reading.Fit least) {
    List<List<String>> rows = sheet.from(0).rows();
    int titles = 0;
    while (sheet.from(rows.size() / 2).width() > 2
        && rows.size() - titles > 2
        && rows.get(titles).size() == 1
        && Block.isWord(rows.get(titles).get(0))) {
      titles++;
    }
    if (rows.isEmpty()) {
      return List.of(new MatrixLayout(0, List.of(), 0, 0).reading(least, ""));
    }
    boolean lacksCorner = sheet.lacksCorner(titles);
    List<String> first =
        lacksCorner
            ? Stream.concat(Stream.of(""), rows.get(titles).stream()).toList()
            : rows.get(titles);
    Block below = sheet.from(titles + 1);
    List<Boolean> headers =
        options.header() != null
            ? List.of(options.header())
            : lacksCorner ? List.of(true) : headers(first, below);
    List<Reading<MatrixLayout>> readings = new ArrayList<>();
    for (boolean headed : headers) {
      Block body = headed ? below : sheet.from(titles);
      List<Integer> labels =
          options.rowLabels() != null
              ? List.of(options.rowLabels() ? 1 : 0)
              : labels(headed ? first : List.of(), body);
      for (int skipped : labels) {
        int width =
            headed
                ? first.size()
                : Math.max(
                    first.size(),
                    sheet.sample().get(titles).width() > body.width()
                        ? body.width()
                        : sheet.sample().get(titles).width());
        MatrixLayout layout =
            new MatrixLayout(
                titles,
                headed ? first.subList(skipped, width) : List.of(),
                skipped,
                Math.max(0, width - skipped));
        Reading.Fit fit =
            Headings.nameTheEnds(first)
                ? Reading.Fit.POOR
                : layout.fit(sheet, headed ? first.get(0) : "?", body);
        String flags =
            (headers.size() > 1 ? (headed ? " --header" : " --no-header") : "")
                + (labels.size() > 1 ? (skipped > 0 ? " --row-labels" : " --no-row-labels") : "");
        boolean square = layout.columns == body.height() && (skipped == 0 || !headed);
        readings.add(
            layout.reading(
                fit.compareTo(least) < 0 ? least : fit,
                options.format() != null
                    ? flags.strip()
                    : (square ? "--format biadjacency" : "--format matrix") + flags));
      }
    }
    return readings;
  }

  int top() {
    return titles + (header.isEmpty() ? 0 : 1);
  }

  /** Returns whether the first row is a header; or both answers. */
  private static List<Boolean> headers(List<String> first, Block below) {
    String corner = first.get(0);
    List<String> across = first.subList(1, first.size());
    List<String> down = below.column(0);
    if (across.stream().anyMatch(Block::isWord)
        || (!down.isEmpty()
            && !across.isEmpty()
            && Block.isWord(corner)
            && (down.get(0).equals(across.get(0)) || !below.hasWords(0)))) {
      return List.of(true);
    }
    if (corner.isEmpty()) {
      boolean ids =
          Set.copyOf(across).size() == across.size() && across.stream().allMatch(Block::isWhole);
      return below.hasWords(0) || (Block.ascend(across) && Block.ascend(down))
          ? List.of(true)
          : ids && below.isDistinct(0) ? List.of(true, false) : List.of(false);
    }
    if (!Block.isWord(corner)) {
      return first.size() > 2 && Block.count(first) ? List.of(false, true) : List.of(false);
    }
    boolean ids =
        Block.ascend(across)
            && across.size() > (Block.count(across) ? 1 : 2)
            && !across.stream().allMatch(Block::isBinary);
    if (!ids || down.isEmpty() || Headings.areAlike(List.of(corner, down.get(0)))) {
      return List.of(false);
    }
    return Headings.areAlike(down) ? List.of(true) : List.of(true, false);
  }

  /** Returns how many columns could come before the entries. */
  private static List<Integer> labels(List<String> header, Block body) {
    String corner = header.isEmpty() ? "?" : header.get(0);
    boolean counts = body.height() > 2 && Block.count(body.column(0));
    if (Headings.isIndex(corner) || Headings.isId(corner)) {
      return List.of(body.hasWords(1) && header.size() > 2 && !body.hasWords(0) ? 2 : 1);
    }
    if (body.column(0).stream().anyMatch(Block::isWord)) {
      return List.of(1);
    }
    if (header.isEmpty() || !Block.isWord(corner)) {
      return counts ? List.of(0, 1) : List.of(0);
    }
    if (Headings.areAlike(header)
        || !body.isDistinct(0)
        || !body.column(0).stream().allMatch(Block::isWhole)) {
      return List.of(0);
    }
    if (Headings.areAlike(header.subList(1, header.size()))) {
      return List.of(1);
    }
    return counts && header.size() != body.height()
        ? List.of(1)
        : Block.ascend(body.column(0)) || header.size() != body.height()
            ? List.of(0, 1)
            : List.of(0);
  }

  private Reading.Fit fit(Sheet sheet, String corner, Block body) {
    List<String> cells = body.cellsFrom(labels).toList();
    List<String> down = labels == 0 ? List.of() : body.column(labels - 1);
    long words = cells.stream().filter(Block::isWord).count();
    long recurring = down.stream().distinct().filter(Set.copyOf(header)::contains).count();
    boolean named = labels > 0 && body.hasWords(labels - 1);
    if (3 * words < cells.size()
        && recurring > 1
        && 2 * recurring > body.height()
        && (named || corner.isEmpty())) {
      return Reading.Fit.CLEAR;
    }
    // The last row may be cut short, and a few words among many numbers are slips. The reader names
    // both.
    boolean ragged =
        !(sheet.isDelimited() && corner.isEmpty())
            && sheet.sample().stream()
                .skip(top())
                .limit(Math.max(1, body.height() - 1))
                .anyMatch(
                    row -> row.width() < labels + columns || row.cells().size() > labels + columns);
    boolean repeats =
        Set.copyOf(down).size() < down.size() && !(corner.isEmpty() && labels == 1 && named);
    boolean slips =
        words <= (columns > NARROW ? body.height() / 2 : 0)
            || (hasTellingLabels(corner, named)
                && IntStream.range(labels, labels + columns).noneMatch(body::hasWords));
    if (columns < 2 || cells.isEmpty() || ragged || repeats || !slips) {
      return Reading.Fit.POOR;
    }
    if (isPlain(cells, body) || hasTellingLabels(corner, named)) {
      return Reading.Fit.CLEAR;
    }
    // Three columns of which the second names the first again are a tree or a path, with its
    // weights.
    boolean tree =
        columns == 2
            && labels == 1
            && !named
            && !Headings.isIndex(corner)
            && !Headings.isId(corner)
            && (header.isEmpty()
                || body.column(1).stream()
                        .filter(Predicate.not(Set.copyOf(down)::contains))
                        .distinct()
                        .count()
                    <= 1);
    if (tree) {
      return Reading.Fit.POOR;
    }
    boolean square = body.height() == columns && sheet.isWhole();
    boolean fair =
        columns > NARROW
            || (square && (columns > 2 || named))
            || body.hasMeasures(labels)
            || body.hasMeasures(labels + 1)
            || (labels > 0
                && !header.isEmpty()
                && !Numbers.isNumber(corner)
                && (named
                    || columns > 2
                    || Headings.isIndex(corner)
                    || Headings.isId(corner)
                    || Block.count(down)))
            || (named && columns > 2)
            || (labels == 0
                && header.size() > 2
                && Headings.areAlike(header)
                && header.get(0).length() > 1
                && !Headings.arePositions(header))
            || (body.height() > 2 && cells.stream().allMatch(Block::isBinary));
    return fair ? Reading.Fit.FAIR : Reading.Fit.POOR;
  }

  /**
   * Whether the entries alone make it a matrix: zeros and ones, a zero diagonal, or many columns.
   */
  private boolean isPlain(List<String> cells, Block body) {
    boolean square = body.height() == columns;
    if (cells.stream().allMatch(Block::isBinary)
        && (columns > NARROW || (body.height() > 1 && (columns > 2 || labels > 0)))) {
      return true;
    }
    if (columns > 2
        && square
        && IntStream.range(0, columns)
            .mapToObj(i -> Table.cell(body.rows().get(i), labels + i))
            .allMatch(cell -> Block.isZero(cell) || Block.isMissing(cell))) {
      return true;
    }
    boolean sparse =
        4 * cells.stream().filter(cell -> Block.isZero(cell) || Block.isMissing(cell)).count()
            >= cells.size();
    return columns > NARROW
        && header.stream().noneMatch(Headings::isMeasure)
        && (square || sparse || columns > 3 * NARROW || (labels > 0 && body.hasWords(labels - 1)));
  }

  /** Whether the labels do: a series across the top, or names under an empty corner. */
  private boolean hasTellingLabels(String corner, boolean named) {
    if (labels == 0 || header.isEmpty() || Numbers.isNumber(corner)) {
      return false;
    }
    List<String> across = header.stream().filter(label -> !Headings.isTotal(label)).toList();
    boolean series =
        Headings.areAlike(across)
            && !(Headings.arePositions(across)
                && !named
                && across.size() <= NARROW
                && across.get(0).startsWith("V"));
    return (series && !Headings.areAlike(List.of(corner, across.get(0))))
        || (corner.isEmpty()
            && ((named && labels == 1)
                || (columns > NARROW && header.stream().noneMatch(Headings::isMeasure))));
  }

  private Reading<MatrixLayout> reading(Reading.Fit fit, String flags) {
    String with =
        header.isEmpty()
            ? (labels > 0 ? "labels for its rows" : "no labels")
            : labels > 0 ? "labels for its rows and columns" : "labels for its columns";
    return new Reading<>(this, fit, "a matrix with " + with, flags);
  }
}
