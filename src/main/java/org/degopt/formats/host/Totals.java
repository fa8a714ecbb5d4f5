package org.degopt.formats.host;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.formats.text.Table;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out a matrix's row or column of totals, which would otherwise be a vertex joined to all.
 */
final class Totals {
  /** The rows or the columns of a matrix. */
  private record Axis(Matrix matrix, boolean rows) {
    int count() {
      return rows ? matrix.height() : matrix.width();
    }

    String label(int i) {
      return Table.cell(rows ? matrix.down() : matrix.across(), i);
    }

    String describe(int i) {
      return (rows ? "row " : "column ") + (label(i).isEmpty() ? i + 1 : Quoting.excerpt(label(i)));
    }

    /** Returns the line that is labelled as totals, or else the last. */
    int suspect() {
      return IntStream.range(0, count())
          .filter(i -> Headings.isTotal(label(i)))
          .findFirst()
          .orElse(count() - 1);
    }

    /**
     * Returns in how many places a line is the sum of several others; or -1 if somewhere it is not
     * their sum.
     */
    int sums(int line) {
      int telling = 0;
      for (int j = 0; j < (rows ? matrix.width() : matrix.height()); j++) {
        BigDecimal total = value(line, j);
        BigDecimal rest = total;
        BigDecimal slack = rounding(total);
        int terms = 0;
        for (int i = 0; i < count(); i++) {
          if (i != line && value(i, j).signum() != 0) {
            rest = rest.subtract(value(i, j));
            slack = slack.add(rounding(value(i, j)).min(rounding(total)));
            terms++;
          }
        }
        boolean emptyCorner =
            total.signum() == 0 && Headings.isTotal(new Axis(matrix, !rows).label(j));
        if (rest.abs().compareTo(slack) > 0 && !emptyCorner) {
          return -1;
        }
        telling += terms > 1 ? 1 : 0;
      }
      return telling;
    }

    private BigDecimal value(int i, int j) {
      return rows ? matrix.value(i, j) : matrix.value(j, i);
    }

    /** A spreadsheet shows its numbers rounded, and sums them in doubles. */
    private static BigDecimal rounding(BigDecimal shown) {
      return shown.scale() <= 0
          ? BigDecimal.ZERO
          : BigDecimal.valueOf(5, shown.scale() + 1).max(shown.abs().scaleByPowerOfTen(-14));
    }
  }

  private Totals() {}

  /**
   * Returns the matrix without its totals. {@code given} is whether the user said that it has any.
   */
  static Matrix leaveOut(Matrix matrix, @Nullable Boolean given, Source source) {
    if (Boolean.FALSE.equals(given)) {
      return matrix;
    }
    List<Axis> axes =
        Stream.of(new Axis(matrix, true), new Axis(matrix, false))
            .filter(axis -> axis.count() > 1)
            .toList();
    boolean bothAddUp =
        axes.size() == 2 && axes.stream().allMatch(axis -> axis.sums(axis.suspect()) > 1);
    Matrix rest = matrix;
    for (Axis axis : axes) {
      int line = axis.suspect();
      int sums = axis.sums(line);
      boolean labelled =
          Headings.isTotal(axis.label(line))
              || (axis.label(line).isEmpty() && !axis.label(0).isEmpty());
      if (labelled
          ? sums < 0 && axis.label(line).isEmpty()
          : sums < (matrix.width() > 1 && matrix.height() > 1 ? 1 : 2)) {
        continue;
      }
      if (given == null && !bothAddUp && !(labelled && sums >= 0)) {
        throw new InputException(
            axis.describe(line)
                + " may hold totals; give --totals to leave it out, or --no-totals to keep it");
      }
      source.note("left out " + axis.describe(line) + ", which holds totals; --no-totals keeps it");
      rest = axis.rows ? rest.withoutRow(line) : rest.withoutColumn(line);
    }
    return rest;
  }
}
