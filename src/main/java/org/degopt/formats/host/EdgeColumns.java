package org.degopt.formats.host;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Table;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Where the edges are in an edge list or table.
 *
 * @param weight the column of the weights, or -1
 * @param isGuessed whether neither a flag nor the usual headings or positions gave the columns
 */
record EdgeColumns(EdgeHeader header, int source, int target, int weight, boolean isGuessed)
    implements Layout {
  /** Without headings, an edge has at most two ends, a weight and a time. */
  static final int MAX_BARE_WIDTH = 4;

  /**
   * Lists the columns that could hold the ends: the named ones, or the first two after any row
   * numbers.
   */
  static List<Reading<EdgeColumns>> readings(Sheet sheet, ReadOptions options) {
    EdgeHeader header = EdgeHeader.find(sheet, options);
    Block body = sheet.from(header.rows());
    List<String> headings = header.headings();
    boolean named = Headings.nameTheEnds(headings);
    if (named || options.source() != null || options.target() != null || options.known() != null) {
      int source =
          column(headings, options.source(), named ? Table.column(headings, Headings.SOURCES) : 0);
      int target =
          column(headings, options.target(), named ? Table.column(headings, Headings.TARGETS) : 1);
      return List.of(
          at(header, body, source, target, options, false).reading(Reading.Fit.CLEAR, ""));
    }
    List<Integer> firsts = firstEnds(header, body, options);
    return firsts.stream()
        .map(
            first -> {
              EdgeColumns columns =
                  at(header, body, first, first + 1, options, first > 0 || !headings.isEmpty());
              Reading.Fit fit = columns.fit(body, options);
              return firsts.size() == 1
                  ? columns.reading(fit, sheet.isDelimited() ? "--format csv" : "--format edges")
                  : columns.reading(
                      fit == Reading.Fit.POOR
                          ? fit
                          : body.hasWords(2) || columns.hasMeasure()
                              ? Reading.Fit.CLEAR
                              : Reading.Fit.FAIR,
                      "--source-column " + (first + 1) + " --target-column " + (first + 2));
            })
        .toList();
  }

  /** Returns the columns in which the first end could be. */
  private static List<Integer> firstEnds(EdgeHeader header, Block body, ReadOptions options) {
    int width = Math.max(header.headings().size(), body.width());
    int first = 0;
    while (first + 2 < header.headings().size() && Headings.isIndex(header.of(first))) {
      first++;
    }
    if (first > 0 || width < 3 || !body.isDistinct(0) || areEnds(header, 0)) {
      return List.of(first);
    }
    boolean id = Headings.isId(header.of(0));
    boolean counts = body.height() >= (body.hasWords(2) ? 2 : 3) && Block.count(body.column(0));
    boolean thirdIsWeight =
        Headings.isMeasure(header.of(2))
            || body.hasMeasures(2)
            || (width == 3 && !body.hasWords(2) && !id)
            || (options.weight() != null && column(header.headings(), options.weight(), -1) == 2);
    if (thirdIsWeight || (!id && !counts)) {
      return List.of(0);
    }
    boolean twoNames =
        body.hasWords(1)
            && body.hasWords(2)
            && Collections.disjoint(Set.copyOf(body.column(0)), body.column(1));
    boolean numbersRows = id || header.headings().isEmpty() || header.of(0).equals("X");
    return areEnds(header, 1)
            || (numbersRows && (twoNames || (width == 4 && Headings.isMeasure(header.of(3)))))
        ? List.of(1)
        : List.of(0, 1);
  }

  /** Whether two headings make a pair, such as u and v or team1 and team2, and no longer series. */
  private static boolean areEnds(EdgeHeader header, int first) {
    List<String> pair = List.of(header.of(first), header.of(first + 1));
    return !pair.contains("")
        && Headings.areAlike(pair)
        && (!Headings.areAlike(List.of(pair.get(0), header.of(first + 2)))
            || header.of(first + 2).equalsIgnoreCase("w"));
  }

  private static EdgeColumns at(
      EdgeHeader header, Block body, int source, int target, ReadOptions options, boolean guessed) {
    if (source == target) {
      throw new InputException("both ends of an edge are taken from column " + (source + 1));
    }
    List<String> headings = header.headings();
    int usual = Table.column(headings, Headings.WEIGHTS);
    List<Integer> rest =
        IntStream.range(
                headings.isEmpty() ? Math.max(source, target) : 0,
                Math.max(headings.size(), body.width()))
            .filter(
                c ->
                    c != source
                        && c != target
                        && (headings.isEmpty()
                            || !(Headings.isIndex(header.of(c)) || Headings.isId(header.of(c)))))
            .boxed()
            .toList();
    List<Integer> measures =
        rest.stream().filter(c -> Headings.isMeasure(header.of(c)) && !body.hasWords(c)).toList();
    List<Integer> after = rest.stream().filter(c -> c > Math.max(source, target)).toList();
    int found =
        usual >= 0 && usual != source && usual != target
            ? usual
            : measures.size() == 1
                ? measures.get(0)
                : !after.isEmpty()
                        && (headings.isEmpty() || after.size() == 1)
                        && Math.abs(source - target) == 1
                    ? after.get(0)
                    : -1;
    boolean told =
        options.weight() != null || found == usual || (found == 2 && source + target == 1);
    return new EdgeColumns(
        header,
        source,
        target,
        column(headings, options.weight(), found),
        guessed || (options.weights() && !told));
  }

  private Reading.Fit fit(Block body, ReadOptions options) {
    boolean bare = header.headings().isEmpty();
    boolean measured = body.width() > 2 && (body.hasMeasures(source) || body.hasMeasures(target));
    if (measured || (options.weights() && weight < 0 && !hasMeasure() && !body.hasWords(target))) {
      return Reading.Fit.POOR;
    }
    if (bare && body.width() > source + MAX_BARE_WIDTH) {
      return body.cellsFrom(source).allMatch(Block::isBinary) || body.hasWords(target)
          ? Reading.Fit.POOR
          : Reading.Fit.FAIR;
    }
    if (bare
        && body.rows().stream().map(List::size).filter(size -> size > 1).distinct().count() > 1
        && !body.cellsFrom(2).anyMatch(Numbers::isNumber)) {
      return Reading.Fit.POOR;
    }
    boolean labelsRecur =
        2 * body.column(0).stream().filter(Set.copyOf(header.headings())::contains).count()
            > body.height();
    if (labelsRecur || (body.width() > source + 3 && body.cellsFrom(1).allMatch(Block::isBinary))) {
      return Reading.Fit.FAIR;
    }
    boolean clear =
        hasMeasure()
            || (!bare && body.hasWords(target))
            || (areEnds(header, source) && (source == 0 || weight >= 0 || !options.weights()))
            || (!body.hasWords(source)
                && body.width() > 2
                && body.height() <= MAX_BARE_WIDTH
                && isSmallGraph(body));
    return clear ? Reading.Fit.CLEAR : Reading.Fit.FAIR;
  }

  private boolean hasMeasure() {
    List<String> rest = header.headings().stream().skip(Math.min(source, target) + 1L).toList();
    return rest.stream().skip(1).anyMatch(Headings::isMeasure)
        && !(rest.size() > 2 && Headings.areAlike(rest));
  }

  /**
   * Whether a few rows of numbers are too orderly for a matrix: distinct edges among few vertices
   * that have fractions for weights, or else come in order or along a path.
   */
  private boolean isSmallGraph(Block body) {
    if (!Stream.concat(body.column(source).stream(), body.column(target).stream())
        .allMatch(Block::isWhole)) {
      return false;
    }
    double[] u = body.column(source).stream().mapToDouble(Block::number).toArray();
    double[] v = body.column(target).stream().mapToDouble(Block::number).toArray();
    int m = u.length;
    double[] vertices =
        DoubleStream.concat(Arrays.stream(u), Arrays.stream(v)).distinct().sorted().toArray();
    boolean simple =
        IntStream.range(0, m)
                .filter(i -> u[i] != v[i])
                .mapToObj(i -> Set.of(u[i], v[i]))
                .distinct()
                .count()
            == m;
    boolean numbered =
        m > 0
            && vertices[0] <= 1
            && vertices[vertices.length - 1] - vertices[0] == vertices.length - 1;
    boolean path = IntStream.range(1, m).allMatch(i -> u[i] == v[i - 1]);
    boolean ordered = IntStream.range(0, m).allMatch(i -> u[i] < v[i]);
    return simple
        && (body.hasMeasures(2) || ((numbered || vertices.length == m) && (path || ordered)));
  }

  private Reading<EdgeColumns> reading(Reading.Fit fit, String flags) {
    return new Reading<>(
        this,
        fit,
        "a list of edges from "
            + name(source)
            + " to "
            + name(target)
            + (weight < 0 ? "" : " with weights in " + name(weight)),
        flags);
  }

  String name(int column) {
    return header.name(column);
  }

  /** Returns the headings of the two ends, or none. */
  List<String> endHeadings() {
    return header.headings().isEmpty() ? List.of() : List.of(header.of(source), header.of(target));
  }

  private static int column(List<String> headings, @Nullable String given, int otherwise) {
    if (given == null) {
      return otherwise;
    }
    int column =
        given.matches("[1-9]\\d{0,5}")
            ? Integer.parseInt(given) - 1
            : Table.column(headings, List.of(Table.key(given)));
    if (column < 0) {
      throw new InputException(
          "no column is headed "
              + Quoting.excerpt(given)
              + (headings.isEmpty() ? "" : "; the headings are " + headings));
    }
    return column;
  }
}
