package org.degopt.formats.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a delimited file as a spreadsheet saves it. The delimiter is found from the content,
 * cells are stripped, and comments ("# " at the start of a row), empty rows and empty cells at the
 * end of a row are left out.
 */
public final class Table {
  private static final String DELIMITERS = "\t;,|";
  private static final int SAMPLE_ROWS = 50;
  private static final Pattern TELLING_START =
      Pattern.compile("(?i)(?:sep=|source)([;,|\t])(?:target.*)?");

  private final Source source;
  private final char delimiter;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private int width;

  public Table(Source source) {
    this.source = source;
    delimiter = delimiter(source.head().lines()).orElse(',');
    try {
      parser = format(delimiter).parse(source.reader());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    records = parser.iterator();
  }

  /** Returns the delimiter that splits the most lines, preferring tabs, then semicolons. */
  public static Optional<Character> delimiter(List<String> lines) {
    List<String> sample =
        lines.stream().limit(SAMPLE_ROWS).map(line -> line.replaceAll("\"[^\"]*\"", "")).toList();
    Matcher telling = TELLING_START.matcher(sample.isEmpty() ? "" : sample.get(0));
    if (telling.matches()) {
      return Optional.of(telling.group(1).charAt(0));
    }
    ToLongFunction<Character> split =
        c -> sample.stream().filter(line -> line.indexOf(c) >= 0).count();
    return DELIMITERS
        .chars()
        .mapToObj(c -> (char) c)
        .filter(c -> split.applyAsLong(c) > 0)
        .max(Comparator.comparingLong(split));
  }

  /** Returns the next row, or null at the end. */
  public @Nullable List<String> next() {
    while (true) {
      long line = parser.getCurrentLineNumber() + 1;
      source.at(line);
      if (!records.hasNext()) {
        return null;
      }
      List<String> cells = new ArrayList<>();
      CSVRecord record = records.next();
      if (record.size() > 0 && record.get(0).startsWith("# ")) {
        continue;
      }
      width = record.size();
      record.forEach(cell -> cells.add(Quoting.uncell(Lines.strip(cell))));
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      if (!cells.isEmpty() && !(line == 1 && cells.get(0).equals("sep="))) {
        return cells;
      }
    }
  }

  /** Returns how many cells the last row had, with the empty ones at its end. */
  public int width() {
    return width;
  }

  /** Returns the decimal mark of the locales that use this file's delimiter. */
  public char decimalMark() {
    return delimiter == ';' ? ',' : '.';
  }

  /** Returns a cell, which is empty if the row is too short or the column is -1. */
  public static String cell(List<String> row, int column) {
    return column >= 0 && column < row.size() ? row.get(column) : "";
  }

  /** Returns a heading in lower case, with its letters and digits only. */
  public static String key(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** Returns the column of the first of these keys that the header has, or -1. */
  public static int column(List<String> header, List<String> keys) {
    List<String> present = header.stream().map(Table::key).toList();
    return keys.stream().mapToInt(present::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
  }

  /** Writes a row of CSV in which no cell can become a formula. Null is an empty cell. */
  public static void writeRow(Appendable out, List<? extends @Nullable Object> cells)
      throws IOException {
    writeRow(out, cells, OUTPUT);
  }

  /** Returns such a row with a comma or a tab for its delimiter. */
  public static String row(List<String> cells, char delimiter) {
    return AtomicFile.text(out -> writeRow(out, cells, delimiter == ',' ? OUTPUT : TABBED));
  }

  private static void writeRow(
      Appendable out, List<? extends @Nullable Object> cells, CSVFormat format) throws IOException {
    Object[] texts =
        cells.stream()
            .map(
                cell ->
                    cell == null
                        ? ""
                        : Quoting.cell(
                            cell instanceof BigDecimal number
                                ? number.toPlainString()
                                : cell.toString()))
            .toArray();
    format.printRecord(out, texts);
  }

  private static final CSVFormat OUTPUT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final CSVFormat TABBED = OUTPUT.builder().setDelimiter('\t').get();

  private static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }
}
