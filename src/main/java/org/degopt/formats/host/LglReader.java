package org.degopt.formats.host;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;

/** LGL, as igraph writes it: a line "# hub", then a neighbour and perhaps a weight on each line. */
final class LglReader {
  private LglReader() {}

  static HostFile read(Source source, ReadOptions options) {
    Lines lines = new Lines(source);
    Entries entries = new Entries(source, options);
    int hub = -1;
    while (lines.nextData("")) {
      if (lines.isComment("#")) {
        String name = Lines.strip(lines.text().substring(1));
        if (!name.matches("\\S+")) {
          throw unexpected("'# VERTEX'", lines);
        }
        hub = entries.vertex(name);
      } else if (hub < 0) {
        throw unexpected("'# VERTEX'", lines);
      } else if (lines.fields() > 2 || (lines.fields() == 2 && !isWeight(lines.field(1)))) {
        throw unexpected("a neighbour and at most a weight", lines);
      } else {
        entries.edge(hub, entries.vertex(lines.field(0)), lines.optionalField(1));
      }
    }
    return entries.build();
  }

  /**
   * Tells LGL from an edge list with comments of one word, in a file whose name says neither.
   *
   * @throws InputException if it may well be either
   */
  static boolean recognizes(List<String> lines) {
    Set<String> hubs = new HashSet<>();
    Set<String> neighbours = new HashSet<>();
    Set<String> weights = new HashSet<>();
    String hub = null;
    boolean hubFollowsRow = false;
    boolean onlyLoops = true;
    for (String line : lines) {
      String[] fields = line.split("\\s+", -1);
      if (fields.length == 2 && fields[0].equals("#")) {
        hub = fields[1];
        hubs.add(hub);
        hubFollowsRow |= !neighbours.isEmpty();
      } else if (hub == null
          || line.startsWith("#")
          || fields.length > 2
          || fields[0].matches(".*[,;|].*")
          || (fields.length == 2 && !isWeight(fields[1]))) {
        return false;
      } else {
        neighbours.add(fields[0]);
        onlyLoops &= fields[0].equals(hub);
        weights.addAll(List.of(fields).subList(1, fields.length));
      }
    }
    if (onlyLoops) {
      return false;
    }
    if (weights.isEmpty()
        || hubs.stream().anyMatch(name -> neighbours.contains(name) && !Numbers.isNumber(name))) {
      return true;
    }
    boolean hubsAreRemarks =
        neighbours.stream().allMatch(Numbers::isNumber)
            && hubs.stream().noneMatch(Numbers::isNumber);
    if (hubsAreRemarks
        || (!hubFollowsRow && weights.stream().allMatch(weight -> weight.matches("\\d+")))) {
      return false;
    }
    throw new InputException(
        "it may be LGL with weights, or a list of edges with comments; give --format lgl or"
            + " --format edges");
  }

  private static boolean isWeight(String field) {
    return Numbers.isNumber(field) || field.matches("(?i)[+-]?(inf|nan)");
  }

  private static InputException unexpected(String expected, Lines lines) {
    return new InputException(
        "expected %s, found %s; if this is not LGL, give --format edges"
            .formatted(expected, Quoting.excerpt(lines.text())));
  }
}
