package org.degopt.formats.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Source;
import org.degopt.formats.text.Table;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table, split at a delimiter or at white space. The first few thousand cells are
 * held back as a sample, from which {@link Readings} decides what the table means.
 */
final class Sheet {
  private static final int SAMPLE_ROWS = 30;
  private static final int SAMPLE_CELLS = 4000;
  private static final String COMMENT_MARKS = "#%";
  private static final Pattern BRACKETED =
      Pattern.compile("\\((?:[^()]|\\([^()]*\\)){0,200}\\)|\\{.*}");
  private static final Pattern NETWORKX_WEIGHT =
      Pattern.compile("'weight': (?:np\\.\\w+\\()?([^,})]+)");

  /**
   * One row, without the empty cells at its end.
   *
   * @param width how many cells it has with those
   */
  record Row(long line, List<String> cells, int width) {}

  private final Source source;
  private final @Nullable Table table;
  private final Lines lines;
  private final List<Row> sample = new ArrayList<>();
  private final boolean whole;
  private int next;

  Sheet(Source source, boolean delimited) {
    this.source = source;
    table = delimited ? new Table(source) : null;
    lines = new Lines(source);
    Row row = null;
    for (int cells = 0;
        (sample.size() < SAMPLE_ROWS || cells < SAMPLE_CELLS) && (row = read()) != null;
        cells += row.cells.size()) {
      sample.add(row);
    }
    whole = row == null;
    source.at(0);
  }

  /** Returns whether a text is split at a delimiter, and not at white space. */
  static boolean isDelimited(Source.Head head, boolean namedCsv) {
    List<String> data =
        head.lines().stream()
            .filter(line -> COMMENT_MARKS.indexOf(line.charAt(0)) < 0)
            .limit(200)
            .map(line -> BRACKETED.matcher(line).replaceAll("_"))
            .toList();
    Optional<Character> delimiter = Table.delimiter(data);
    if (delimiter.isEmpty()) {
      return false;
    }
    if (delimiter.get() == '\t') {
      // Tabs are white space, unless the cells between them are empty or hold spaces of their own.
      boolean tabbed = data.stream().filter(line -> line.contains("\t")).count() * 2 > data.size();
      boolean spaced =
          data.stream().anyMatch(line -> line.contains("\t") && line.matches(".*\\S +\\S.*"));
      return tabbed && (spaced || namedCsv || hasEmptyCells(head));
    }
    long spacesFirst =
        data.stream()
            .filter(
                line ->
                    line.matches("(\"[^\"]*\"|[^\\s,;|]+)\\s+[^\\s,;|]+\\s+[-−\\d_].*")
                        || !line.replaceAll("\"[^\"]*\"", "").contains(delimiter.get().toString()))
            .count();
    return namedCsv || 2 * spacesFirst <= data.size();
  }

  /**
   * Whether the lines have equally many tabs and yet differ in their cells, or only the first opens
   * with one.
   */
  private static boolean hasEmptyCells(Source.Head head) {
    List<String> lines =
        head.text()
            .lines()
            .limit(SAMPLE_ROWS)
            .filter(line -> line.contains("\t") && !line.isBlank())
            .toList();
    return (lines.get(0).startsWith("\t")
            && lines.stream().skip(1).noneMatch(line -> line.startsWith("\t")))
        || (lines.stream().map(line -> line.split("\t", -1).length).distinct().count() == 1
            && lines.stream().map(line -> line.strip().split("\t+", -1).length).distinct().count()
                > 1);
  }

  /** Returns the first rows. */
  List<Row> sample() {
    return sample;
  }

  /** Returns the cells of the sample from a row on. */
  Block from(int top) {
    return new Block(sample.stream().skip(top).map(Row::cells).toList());
  }

  /** Returns whether the sample is the whole table. */
  boolean isWhole() {
    return whole;
  }

  boolean isDelimited() {
    return table != null;
  }

  char decimalMark() {
    return table == null ? '.' : table.decimalMark();
  }

  /**
   * Returns whether a row has one cell less than all below it, as R leaves out the heading of the
   * row names.
   */
  boolean lacksCorner(int row) {
    return row + 1 < sample.size()
        && sample.get(row).width == sample.get(row).cells.size()
        && sample.stream()
            .skip(row + 1)
            .allMatch(below -> below.width == sample.get(row).width + 1);
  }

  /** Returns the next row, from the first, or null at the end. Errors then name its line. */
  @Nullable Row next() {
    Row row = next < sample.size() ? sample.get(next++) : whole ? null : read();
    if (row != null) {
      source.at(row.line);
    }
    return row;
  }

  private @Nullable Row read() {
    List<String> cells =
        table != null ? table.next() : lines.nextData(COMMENT_MARKS) ? lines.quotedFields() : null;
    if (cells == null) {
      return null;
    }
    int empty = table == null ? 0 : table.width() - cells.size();
    for (String cell : cells) {
      if (!cell.isEmpty() && "({#".indexOf(cell.charAt(0)) >= 0) {
        List<String> joined = joined(cells);
        return new Row(source.line(), joined, joined.size() + empty);
      }
    }
    return new Row(source.line(), cells, cells.size() + empty);
  }

  /**
   * Puts together what NetworkX writes without quotes: a tuple is one name, and a dictionary stands
   * for the weight in it. Also drops a comment after an edge.
   */
  private List<String> joined(List<String> cells) {
    String gap = table == null ? " " : ", ";
    List<String> row = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      if (row.size() >= 2 && cell.startsWith("#") && table == null) {
        break;
      }
      if (row.size() == 2 && cell.matches("\\{(}|'.*)")) {
        Matcher weight = NETWORKX_WEIGHT.matcher(String.join(gap, cells.subList(i, cells.size())));
        row.add(weight.find() ? weight.group(1) : "");
        break;
      }
      int last = i;
      for (long open = cell.startsWith("(") ? depth(cell) : 0;
          open > 0 && ++last < cells.size(); ) {
        open += depth(cells.get(last));
      }
      last = last < cells.size() ? last : i;
      row.add(String.join(gap, cells.subList(i, last + 1)));
      i = last;
    }
    return row;
  }

  private static long depth(String cell) {
    return cell.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
  }
}
