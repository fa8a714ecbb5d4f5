package org.degopt.formats.host;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.formats.text.Spelling;
import org.degopt.graph.InputException;
import org.degopt.graph.Names;

/**
 * Dense matrices as hosts. One whose rows and columns are the same vertices is an adjacency matrix,
 * and any other is two-mode, with its rows on the left.
 */
final class MatrixReader {
  /** A larger matrix is not symmetric by chance. */
  private static final int SMALL = 4;

  private final Source source;
  private final ReadOptions options;
  private final Matrix matrix;
  private final List<String> down;
  private final List<String> across;
  private final boolean bothLabelled;

  private MatrixReader(Source source, ReadOptions options, Matrix matrix) {
    this.source = source;
    this.options = options;
    this.matrix = matrix;
    down = matrix.down().isEmpty() ? numbers(matrix.height()) : matrix.down();
    across = matrix.across().isEmpty() ? numbers(matrix.width()) : matrix.across();
    bothLabelled = !matrix.down().isEmpty() && !matrix.across().isEmpty();
    if (down.contains("") || across.contains("")) {
      throw new InputException("a row or column has no label");
    }
    Names.of(down);
  }

  static HostFile read(
      Source source, Sheet sheet, MatrixLayout layout, ReadOptions options, Format format) {
    Matrix matrix = Totals.leaveOut(Matrix.read(source, sheet, layout), options.totals(), source);
    MatrixReader reader = new MatrixReader(source, options, matrix);
    boolean twoMode =
        format == Format.BIADJACENCY
            || options.twoMode()
            || reader.isTwoMode(format == Format.MATRIX);
    return (twoMode ? reader.twoMode() : reader.adjacency())
        .as(format == Format.BIADJACENCY ? format : Format.MATRIX);
  }

  /**
   * Labels settle it, unless they are missing or mere positions. Then the entries of a square
   * matrix must.
   */
  private boolean isTwoMode(boolean toldMatrix) {
    boolean square = down.size() == across.size();
    boolean same = Set.copyOf(down).equals(Set.copyOf(across));
    if (bothLabelled && same && !(Headings.arePositions(down) && Headings.arePositions(across))) {
      return false;
    }
    if (!square
        || (bothLabelled && !(Headings.arePositions(down) && Headings.arePositions(across)))) {
      requireWhole();
      return true;
    }
    int n = down.size();
    boolean symmetric = everyPair((i, j) -> matrix.value(i, j).compareTo(matrix.value(j, i)) == 0);
    boolean agrees =
        everyPair(
            (i, j) ->
                matrix.at(j, i) == null || matrix.value(i, j).compareTo(matrix.value(j, i)) == 0);
    long loops = IntStream.range(0, n).filter(i -> matrix.at(i, i) != null).count();
    boolean evenDiagonal =
        IntStream.range(0, n).allMatch(i -> matrix.value(i, i).compareTo(matrix.value(0, 0)) == 0);
    Reading.Fit adjacency;
    if (symmetric && (evenDiagonal || n > SMALL || matrix.isBinary())) {
      adjacency = n > 2 || !options.weights() ? Reading.Fit.CLEAR : Reading.Fit.FAIR;
    } else if (bothLabelled && !same) {
      adjacency = Reading.Fit.POOR;
    } else if (!agrees && options.merge() == null && (options.weights() || 2 * loops > n)) {
      adjacency = 2 * loops > n || toldMatrix ? Reading.Fit.POOR : Reading.Fit.FAIR;
    } else {
      adjacency =
          !options.weights() || options.merge() != null || (loops == 0 && n > 2)
              ? Reading.Fit.CLEAR
              : Reading.Fit.FAIR;
    }
    if (toldMatrix && adjacency != Reading.Fit.POOR) {
      return false;
    }
    return Readings.choose(
            List.of(
                new Reading<>(
                    true,
                    Reading.Fit.FAIR,
                    "a matrix whose rows and columns are different vertices",
                    "--format biadjacency"),
                new Reading<>(
                    false,
                    adjacency,
                    "an adjacency matrix",
                    agrees ? "--format matrix" : "--merge min, max, sum or first")))
        .layout();
  }

  private HostFile adjacency() {
    boolean byLabel = bothLabelled && Set.copyOf(down).equals(Set.copyOf(across));
    Names names = Names.of(matrix.across().isEmpty() || (bothLabelled && !byLabel) ? down : across);
    int[] rowVertex =
        byLabel
            ? down.stream().mapToInt(names::vertex).toArray()
            : IntStream.range(0, down.size()).toArray();
    source.note(
        "read as an adjacency matrix"
            + (byLabel && !Headings.arePositions(down)
                ? ""
                : "; if its rows and columns are different vertices, give --format biadjacency"));
    Entries entries = new Entries(source, options);
    enter(entries, row -> rowVertex[row], 0, options.zeros() == ReadOptions.Zeros.EDGE);
    if (IntStream.range(0, down.size()).allMatch(i -> rowVertex[i] == i)
        && !everyPair((i, j) -> matrix.at(j, i) != null)
        && !everyPair((i, j) -> i <= j)
        && !everyPair((i, j) -> i >= j)) {
      entries.directed();
    }
    return entries.build(names).withoutColumns();
  }

  private HostFile twoMode() {
    source.note("read as a biadjacency matrix, with its " + down.size() + " rows on the left");
    boolean zerosArePairs =
        options.zeros() != null
            ? options.zeros() == ReadOptions.Zeros.EDGE
            : options.weights() && (options.minimize() || matrix.missing() > 0);
    if (options.zeros() == null
        && matrix.zeros() > 0
        && (options.weights() || !matrix.isBinary())) {
      source.note(
          matrix.zeros()
              + (matrix.zeros() == 1 ? " zero is" : " zeros are")
              + (zerosArePairs
                  ? " taken for pairs of weight 0; --zeros none forbids them"
                  : " taken for no edge; --zeros edge makes them pairs of weight 0"));
    }
    if (matrix.missing() > 0 && options.weights()) {
      source.note(Entries.forbidden(matrix.missing()));
    }
    Entries entries = new Entries(source, options.toBuilder().twoMode(false).build());
    enter(entries, row -> row, down.size(), zerosArePairs);
    boolean clash = !bothLabelled || !Collections.disjoint(Set.copyOf(down), across);
    boolean markLeft = clash && (bothLabelled || matrix.down().isEmpty());
    boolean markRight = clash && (bothLabelled || matrix.across().isEmpty());
    HostFile file =
        entries.build(
            Names.of(
                Stream.concat(
                        down.stream().map(label -> markLeft ? "L" + label : label),
                        across.stream().map(label -> markRight ? "R" + label : label))
                    .toList()));
    return file.withHost(file.host().withSides(v -> v < down.size()));
  }

  /**
   * An adjacency matrix that lacks some rows, or has a misspelt label, must not pass for a two-mode
   * one.
   */
  private void requireWhole() {
    Set<String> columns = across.stream().map(Spelling::folded).collect(Collectors.toSet());
    if (bothLabelled
        && down.stream()
            .map(Spelling::folded)
            .filter(columns::contains)
            .anyMatch(label -> !Numbers.isNumber(label))) {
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
    int n = down.size();
    if (!bothLabelled
        && n > 2
        && n < across.size()
        && !everyPair((i, j) -> j >= n)
        && everyPair((i, j) -> j >= n || (!i.equals(j) && matrix.at(j, i) != null))) {
      throw new InputException(
          "it starts like an adjacency matrix, but its "
              + n
              + " rows do not match its "
              + across.size()
              + " columns; it is cut short, or else give --format biadjacency");
    }
  }

  /** Returns whether a test holds at every cell that is neither zero nor missing. */
  private boolean everyPair(BiPredicate<Integer, Integer> test) {
    return IntStream.range(0, matrix.height())
        .allMatch(
            i -> matrix.rows().get(i).nonzero().keySet().stream().allMatch(j -> test.test(i, j)));
  }

  private void enter(
      Entries entries, IntUnaryOperator rowVertex, int firstColumn, boolean zerosArePairs) {
    for (int i = 0; i < matrix.height(); i++) {
      Matrix.Row row = matrix.rows().get(i);
      int u = rowVertex.applyAsInt(i);
      source.at(row.line());
      row.nonzero()
          .forEach(
              (column, cell) -> entries.edge(u, firstColumn + column, cell, matrix.decimalMark()));
      if (zerosArePairs) {
        row.zeros().stream()
            .filter(column -> firstColumn + column != u)
            .forEach(column -> entries.edge(u, firstColumn + column, "0"));
      }
    }
  }

  private static List<String> numbers(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }
}
