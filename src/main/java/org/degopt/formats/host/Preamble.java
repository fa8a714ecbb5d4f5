package org.degopt.formats.host;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.formats.text.Source;

/**
 * What the opening comments of an edge list say, as SNAP and KONECT write them. Their counts show
 * whether the file is whole.
 *
 * @param kind KONECT's bip, sym or asym; or empty
 * @param rows KONECT's number of first ends, or -1
 * @param columns its number of second ends, or -1
 * @param namesTheEnds whether a comment does the job of a header
 */
record Preamble(
    String kind,
    long rows,
    long columns,
    long vertices,
    long edges,
    boolean namesTheEnds,
    boolean isDirected) {
  private static final Pattern SNAP_COUNTS =
      Pattern.compile("#\\s*Nodes:\\s*(\\d{1,12})\\s+Edges:\\s*(\\d{1,12}).*");
  private static final Pattern KONECT_KIND = Pattern.compile("(?i)%\\s*(bip|sym|asym)\\b.*");
  private static final Pattern KONECT_COUNTS =
      Pattern.compile("%\\s*(\\d{1,12})\\s+(\\d{1,12})\\s+(\\d{1,12})");

  static Preamble of(Source.Head head) {
    List<String> comments =
        head.lines().stream().takeWhile(line -> "#%".indexOf(line.charAt(0)) >= 0).toList();
    String kind =
        find(comments, KONECT_KIND)
            .map(match -> match.group(1).toLowerCase(Locale.ROOT))
            .orElse("");
    Optional<Matcher> konect = find(comments, KONECT_COUNTS).filter(match -> !kind.isEmpty());
    Optional<Matcher> snap = find(comments, SNAP_COUNTS);
    return new Preamble(
        kind,
        number(konect, 2).orElse(-1L),
        number(konect, 3).orElse(-1L),
        number(snap, 1).orElse(0L),
        number(konect, 1).or(() -> number(snap, 2)).orElse(0L),
        comments.stream()
            .map(line -> List.of(line.split("\\s+", -1)))
            .anyMatch(words -> words.size() <= 4 && Headings.nameTheEnds(words)),
        kind.equals("asym")
            || comments.stream().anyMatch(line -> line.matches("#\\s*Directed graph.*")));
  }

  /** Returns whether the ends are numbers within ranges that the comments set. */
  boolean isKonect() {
    return kind.equals("bip") || rows >= 0;
  }

  void requireWhole(Entries entries, Source source) {
    entries.requireListed(edges);
    if (vertices > entries.names().size()) {
      source.note(
          "the header counts "
              + vertices
              + " vertices, but only the "
              + entries.names().size()
              + " that the file names are in the host");
    }
  }

  private static Optional<Matcher> find(List<String> comments, Pattern pattern) {
    return comments.stream().map(pattern::matcher).filter(Matcher::matches).findFirst();
  }

  private static Optional<Long> number(Optional<Matcher> match, int group) {
    return match.map(found -> Long.valueOf(found.group(group)));
  }
}
