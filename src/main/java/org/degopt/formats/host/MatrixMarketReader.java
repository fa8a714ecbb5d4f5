package org.degopt.formats.host;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.formats.text.Heap;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.degopt.graph.Names;

/**
 * Matrix Market files. A square matrix is an adjacency matrix, and any other is two-mode with its
 * rows on the left. Every stored entry of a sparse matrix is an edge, even a zero.
 */
final class MatrixMarketReader {
  private static final Pattern BANNER =
      Pattern.compile(
          "%%?matrixmarket\\s+matrix\\s+(coordinate|array)\\s+(real|double|integer|complex|pattern)\\s+(general|symmetric|skew-symmetric|hermitian)");

  private final Lines lines;
  private final Entries entries;
  private final int values;
  private final String symmetry;
  private final long rows;
  private final long columns;

  private MatrixMarketReader(Lines lines, Entries entries, Matcher banner) {
    this.lines = lines;
    this.entries = entries;
    values = banner.group(2).equals("pattern") ? 0 : banner.group(2).equals("complex") ? 2 : 1;
    symmetry = banner.group(3);
    if (!lines.nextData("%")) {
      throw new InputException("the file ends before the line with the matrix's size");
    }
    rows = lines.count(0, "the number of rows");
    columns = lines.count(1, "the number of columns");
    Heap.require(Math.max(rows, columns), 0);
    if (rows != columns && !symmetry.equals("general")) {
      throw new InputException("a " + symmetry + " matrix must be square");
    }
  }

  static HostFile read(Source source, ReadOptions options) {
    Lines lines = new Lines(source);
    Matcher banner =
        BANNER.matcher(lines.nextData("") ? lines.text().toLowerCase(Locale.ROOT) : "");
    if (!banner.matches()) {
      throw new InputException(
          "expected a banner such as '%%MatrixMarket matrix coordinate real general'");
    }
    if (options.weights()
        && (banner.group(2).equals("complex") || banner.group(3).equals("skew-symmetric"))) {
      throw new InputException(
          "a complex or skew-symmetric matrix gives an edge no single weight; leave out --weights");
    }
    MatrixMarketReader reader = new MatrixMarketReader(lines, new Entries(source, options), banner);
    if (banner.group(1).equals("array")) {
      reader.readArray();
    } else {
      long zeros = reader.readCoordinates();
      if (zeros > 0) {
        source.note(zeros + " stored zeros count as edges");
      }
    }
    if (lines.nextData("%")) {
      throw new InputException("there are more entries than the header declares");
    }
    return reader.rows == reader.columns
        ? reader.entries.build(Names.numbered(reader.rows, 1))
        : reader.entries.buildTwoMode(reader.rows, reader.columns);
  }

  private long readCoordinates() {
    long declared = lines.count(2, "the number of entries");
    Heap.require(rows, declared);
    long zeros = 0;
    while (entries.listed() < declared && lines.nextData("%")) {
      int row = lines.vertex(0, rows);
      int column = lines.vertex(1, columns);
      zeros += isZero(2) && (row != column || rows != columns) ? 1 : 0;
      add(row, column, 2);
    }
    entries.requireListed(declared);
    return zeros;
  }

  private void readArray() {
    for (int column = 0; column < columns && rows > 0; column++) {
      int top =
          symmetry.equals("general") ? 0 : symmetry.equals("skew-symmetric") ? column + 1 : column;
      for (int row = top; row < rows; row++) {
        if (!lines.nextData("%")) {
          throw new InputException(
              "the file ends in column " + (column + 1) + " of " + columns + "; it is cut short");
        }
        if (!isZero(0)) {
          add(row, column, 0);
        }
      }
    }
  }

  private boolean isZero(int from) {
    if (lines.fields() != from + values) {
      throw lines.unexpected(from + values + " numbers");
    }
    boolean zero = values > 0;
    for (int i = from; i < from + values; i++) {
      String value = lines.field(i);
      zero &= !value.matches("(?i)[+-]?(inf|nan)") && Numbers.decimal(value).signum() == 0;
    }
    return zero;
  }

  private void add(int row, int column, int value) {
    entries.edge(row, rows == columns ? column : (int) rows + column, lines.optionalField(value));
  }
}
