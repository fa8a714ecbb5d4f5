package org.degopt.formats.host;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Source;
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
    return Openings.format(lines, source.extension(), options)
        .or(() -> named.filter(format -> format != Format.EDGES && format != Format.CSV))
        .orElseGet(() -> byShape(head, named.orElse(null)));
  }

  private static Format byShape(Source.Head head, @Nullable Format named) {
    return named == null && isMetis(head, data(head)) ? Format.METIS : Format.TABLE;
  }

  private static List<String> data(Source.Head head) {
    return head.lines().stream().filter(line -> "#%".indexOf(line.charAt(0)) < 0).toList();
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
