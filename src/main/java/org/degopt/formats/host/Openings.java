package org.degopt.formats.host;

import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Knows the formats that announce themselves in their first lines. */
final class Openings {
  private static final Pattern PROBLEM_LINE =
      Pattern.compile("(?i)p\\s+([a-z]+)\\s+\\d+\\s+\\d+.*");

  private static final Pattern JSON_LIST = Pattern.compile("\\[\\s*(\\{\\s*(\"|$)|\\[|]$)");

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
              Format.PAJEK,
                  Pattern.compile(
                      "(?is)\\*(network|vertices|description|partition|vector|cluster|permutation)\\b.*"),
              Format.TSPLIB,
                  Pattern.compile(
                      "(?is)(NAME|TYPE|COMMENT|CAPACITY|EDGE_\\w+)\\s*:.*DIMENSION.*|DIMENSION\\s*:.*|(NAME|TYPE|DIMENSION)\\s.*\n"
                          + "(NODE_COORD|EDGE_WEIGHT|EDGE_DATA)_SECTION.*"),
              Format.HMETIS, Pattern.compile("(?s)(c [^\n]*\n){0,99}p\\s+hs\\s.*")));

  private Openings() {}

  /**
   * Returns the format that the opening lines show, if they show one.
   *
   * @throws org.degopt.graph.InputException if it is one that is not read
   */
  static Optional<Format> format(List<String> lines, String extension, ReadOptions options) {
    String first = lines.isEmpty() ? "" : lines.get(0);
    Format named = Format.ofExtension(extension).orElse(null);
    // The first byte of graph6 is its order, and so may be a brace, a bracket or any letter.
    if (isGraph6(lines, named)) {
      return Optional.of(
          first.startsWith(":") || first.startsWith(">>sparse6") ? Format.SPARSE6 : Format.GRAPH6);
    }
    ForeignFormats.refuse(lines, extension, options);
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
    if (JSON_LIST
        .matcher(String.join("", lines.subList(0, Math.min(2, lines.size()))))
        .lookingAt()) {
      return Optional.of(Format.NODE_LINK);
    }
    if (first.matches("(?s)<(\\?xml|!|graphml|gexf).*")
        || (first.matches("(?s)<\\w.*")
            && lines.stream().anyMatch(line -> line.contains("</") || line.contains("xmlns")))) {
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
        boolean hasDistances =
            format.getKey() == Format.TSPLIB
                && (opening.contains("EDGE_WEIGHT_") || opening.contains("NODE_COORD_"));
        return Optional.of(hasDistances ? Format.TSP : format.getKey());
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
    // Without a "p" line, a .gr file opens with its counts unless the user says otherwise.
    if (named == Format.PACE && Boolean.FALSE.equals(options.header())) {
      return Optional.of(Format.EDGES);
    }
    return named == null && LglReader.recognizes(lines)
        ? Optional.of(Format.LGL)
        : Optional.empty();
  }

  /**
   * A short line may be a name that has a graph's length by chance, so the next lines must agree. A
   * damaged line is still graph6 if the file's name says so.
   */
  private static boolean isGraph6(List<String> lines, @Nullable Format named) {
    if (lines.isEmpty()) {
      return false;
    }
    String first = lines.get(0);
    return lines.stream().limit(3).allMatch(Graph6Reader::recognizes)
        || (first.matches("[?-}][?-~]{30,}") && Graph6Reader.recognizes(first))
        || (named == Format.GRAPH6 && first.matches("[?-~]+"));
  }
}
