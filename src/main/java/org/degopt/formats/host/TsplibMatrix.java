package org.degopt.formats.host;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.InputException;

/** The numbers of an EDGE_WEIGHT_SECTION, in any of TSPLIB's nine layouts. */
final class TsplibMatrix {
  private static final Pattern LAYOUT =
      Pattern.compile("FULL_MATRIX|(UPPER|LOWER)(_DIAG)?_(ROW|COL)");

  private final int order;
  private final List<BigDecimal> cells;
  private final boolean full;
  private final boolean diagonal;

  /** Whether it is the lower triangle by rows or, which is the same, the upper one by columns. */
  private final boolean lower;

  TsplibMatrix(String layout, int order, List<BigDecimal> cells) {
    Matcher parts = LAYOUT.matcher(layout);
    if (!parts.matches()) {
      throw new InputException(
          "expected an EDGE_WEIGHT_FORMAT such as FULL_MATRIX or LOWER_DIAG_ROW, found "
              + (layout.isEmpty() ? "none" : Quoting.excerpt(layout)));
    }
    this.order = order;
    this.cells = cells;
    full = parts.group(1) == null;
    diagonal = parts.group(2) != null;
    lower = "LOWER".equals(parts.group(1)) == "ROW".equals(parts.group(3));
    long needed = full ? (long) order * order : triangle(diagonal ? order : order - 1);
    if (cells.size() != needed) {
      throw new InputException(
          "%s for %s vertices has %s weights, but there are %s; the file is cut short, or its header needs correcting"
              .formatted(layout, order, needed, cells.size()));
    }
  }

  /** Returns the weight from one vertex to another. */
  BigDecimal weight(int from, int to) {
    if (full) {
      return cells.get(from * order + to);
    }
    int low = Math.min(from, to);
    int high = Math.max(from, to);
    int gap = diagonal ? 0 : 1;
    return cells.get(
        (int)
            (lower
                ? triangle(high - gap) + low
                : cells.size() - triangle(order - gap - low) + high - low - gap));
  }

  boolean isSymmetric() {
    for (int u = 0; full && u < order; u++) {
      for (int v = 0; v < u; v++) {
        if (weight(u, v).compareTo(weight(v, u)) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static long triangle(long side) {
    return side * (side + 1) / 2;
  }
}
