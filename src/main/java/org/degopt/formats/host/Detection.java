package org.degopt.formats.host;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Source;
import org.degopt.formats.text.Table;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Finds a file's format: by an unmistakable opening, else by its name, else by the shape of its
 * rows.
 */
final class Detection {
  private Detection() {}

  static Format detect(Source source, ReadOptions options) {
    // A stream of graphs may be slow to come, so its first line must be enough.
    Source.Head head =
        source.head(
            text ->
                text.contains("\n")
                    && Graph6Reader.recognizes(Lines.strip(text.substring(0, text.indexOf('\n')))));
    List<String> lines = head.lines();
    if (lines.isEmpty() && head.isAll()) {
      throw new InputException("the file is empty");
    }
    Optional<Format> named = Format.ofExtension(source.extension());
    return Openings.format(lines)
        .or(() -> named.filter(format -> format != Format.EDGES && format != Format.CSV))
        .orElseGet(() -> byShape(head, named.orElse(null), options));
  }

  private static Format byShape(Source.Head head, @Nullable Format named, ReadOptions options) {
    List<String> data =
        head.lines().stream().filter(line -> "#%".indexOf(line.charAt(0)) < 0).toList();
    if (named == null && isMetis(head, data)) {
      return Format.METIS;
    }
    boolean konect = head.text().matches("(?s)\\s*%.*");
    boolean hasColumns =
        options.source() != null || options.target() != null || options.known() != null;
    if (!konect && !hasColumns && named != Format.EDGES && MatrixReader.recognizes(head)) {
      return Format.MATRIX;
    }
    Optional<Character> delimiter = Table.delimiter(data);
    if (delimiter.isEmpty() || konect) {
      return Format.EDGES;
    }
    if (delimiter.get() == '\t') {
      // Tabs are white space, unless the cells between them hold spaces of their own.
      boolean tabbed = data.stream().filter(line -> line.contains("\t")).count() * 2 > data.size();
      boolean spaced =
          data.stream().anyMatch(line -> line.contains("\t") && line.matches(".*\\S +\\S.*"));
      return tabbed && (spaced || named == Format.CSV) ? Format.CSV : Format.EDGES;
    }
    boolean spacesFirst =
        data.stream()
                    .filter(
                        line ->
                            line.matches("(\"[^\"]*\"|[^\\s,;|]+)\\s+[^\\s,;|]+\\s+[-−\\d{].*")
                                || !line.replaceAll("\"[^\"]*\"", "")
                                    .contains(delimiter.get().toString()))
                    .count()
                * 2
            > data.size();
    return named == Format.CSV || !spacesFirst ? Format.CSV : Format.EDGES;
  }

  /**
   * A short file must parse as METIS. A long one needs a header, and then rows of differing length.
   */
  private static boolean isMetis(Source.Head head, List<String> data) {
    if (data.size() < 2 || !data.get(0).matches("\\d+\\s+\\d+(\\s+[01]{1,3}(\\s+\\d+)?)?")) {
      return false;
    }
    if (!head.isAll()) {
      IntSummaryStatistics widths =
          data.stream().skip(1).mapToInt(line -> line.split("\\s+").length).summaryStatistics();
      return widths.getMax() > 2
          && (widths.getMin() < widths.getMax()
              || widths.getMax() != data.get(0).split("\\s+").length)
          && data.stream().allMatch(line -> line.matches("[\\d\\s]+"));
    }
    try {
      String[] header = data.get(0).split("\\s+", -1);
      long order = Long.parseLong(header[0]);
      return order <= head.text().lines().count()
          && MetisReader.read(Source.of(head.text()), ReadOptions.DEFAULT).loops() == 0;
    } catch (InputException | NumberFormatException e) {
      return false;
    }
  }
}
