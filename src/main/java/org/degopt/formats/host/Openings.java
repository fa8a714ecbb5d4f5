package org.degopt.formats.host;

import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows the formats that announce themselves in their first lines. */
final class Openings {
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

  private Openings() {}

  static Optional<Format> format(List<String> lines) {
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
}
