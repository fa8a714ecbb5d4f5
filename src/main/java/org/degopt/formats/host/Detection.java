package org.degopt.formats.host;

import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
  private static final Pattern PROBLEM_LINE =
      Pattern.compile("(?i)p\\s+([a-z]+)\\s+\\d+\\s+\\d+.*");

  /** What the first line that is no comment looks like in the formats that announce themselves. */
  private static final Map<Format, Pattern> OPENINGS =
      new EnumMap<>(
          Map.of(
              Format.GML,
                  Pattern.compile(
                      "(?is)(Creator\\s+\"|Version\\s+\\S+\\s+graph\\b|graph\\s*\\[).*"),
              Format.DOT,
                  Pattern.compile(
                      "(?is)(/\\*|(strict\\s+)?(di)?graph\\s*(\"[^\"]*\"|[^\\s{\"]+)?\\s*\\{).*"),
              Format.PAJEK, Pattern.compile("(?is)\\*(network|vertices)\\b.*"),
              Format.TSPLIB,
                  Pattern.compile(
                      "(?is)(NAME|TYPE|COMMENT|DIMENSION)\\s*:.*DIMENSION.*|DIMENSION\\s*:.*"),
              Format.HMETIS, Pattern.compile("(?s)(c [^\n]*\n){0,99}p\\s+hs\\s.*")));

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
    return byOpening(lines)
        .or(() -> named.filter(format -> format != Format.EDGES && format != Format.CSV))
        .orElseGet(() -> byShape(head, named.orElse(null), options));
  }

  private static Optional<Format> byOpening(List<String> lines) {
    String first = lines.isEmpty() ? "" : lines.get(0);
    if (first.matches("(?i)%%?MatrixMarket.*")) {
      return Optional.of(Format.MATRIX_MARKET);
    }
    if (first.startsWith("{")) {
      boolean instance =
          lines.stream()
              .anyMatch(
                  line ->
                      line.contains('"' + InstanceFile.TYPE + '"')
                          || line.contains("\"host_edges\""));
      return Optional.of(instance ? Format.INSTANCE : Format.NODE_LINK);
    }
    if (first.matches("(?s)<(\\?xml|!|graphml|gexf).*")) {
      return Optional.of(
          lines.stream().anyMatch(line -> line.contains("<gexf")) ? Format.GEXF : Format.GRAPHML);
    }
    if (first.matches("# source target( weight)?")) {
      return Optional.of(Format.EDGES);
    }
    if (first.matches("source[,\t]target([,\t]weight)?")) {
      return Optional.of(Format.CSV);
    }
    String opening =
        lines.stream()
            .filter(line -> "#%".indexOf(line.charAt(0)) < 0 && !line.startsWith("//"))
            .limit(100)
            .collect(joining("\n"));
    for (Map.Entry<Format, Pattern> format : OPENINGS.entrySet()) {
      if (format.getValue().matcher(opening).matches()) {
        return Optional.of(format.getKey());
      }
    }
    Matcher problem =
        PROBLEM_LINE.matcher(
            lines.stream()
                .filter(line -> "cC#%".indexOf(line.charAt(0)) < 0)
                .findFirst()
                .orElse(""));
    if (problem.matches()) {
      return Optional.of(
          problem.group(1).matches("tw|ds|td|tdp|tww|cep|vc") ? Format.PACE : Format.DIMACS);
    }
    if (!first.isEmpty() && lines.stream().limit(3).allMatch(Graph6Reader::recognizes)) {
      return Optional.of(
          first.startsWith(":") || first.startsWith(">>sparse6") ? Format.SPARSE6 : Format.GRAPH6);
    }
    return Optional.empty();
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
