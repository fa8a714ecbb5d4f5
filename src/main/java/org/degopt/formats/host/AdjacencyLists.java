package org.degopt.formats.host;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.InputException;

/**
 * A row for each vertex with its neighbours: "a b c" as NetworkX writes it, or "a: b c", "a -> b,
 * c" or "a: [b, c]" as people do.
 */
record AdjacencyLists() implements Layout {
  private static final Pattern MARKED =
      Pattern.compile("(.+?)\\s*(?::(?=[\\s\\[{]|$)|->|→)\\s*(.*)");
  private static final Pattern WEIGHTED = Pattern.compile("[^(]+(\\(|[:=])-?[\\d.]+\\)?");

  static Reading<AdjacencyLists> reading(Sheet sheet) {
    return new Reading<>(new AdjacencyLists(), fit(sheet), "adjacency lists", "--format adjlist");
  }

  static void read(Sheet sheet, ReadOptions options, Entries entries) {
    if (options.weights()) {
      throw new InputException(
          "adjacency lists have no weights; leave out --weights, or list an edge on each row");
    }
    boolean marked = isMarked(sheet.from(0));
    for (Sheet.Row row = sheet.next(); row != null; row = sheet.next()) {
      List<String> names = marked ? unmarked(row.cells()) : row.cells();
      int v = entries.vertex(names.get(0));
      for (String name : names.subList(1, names.size())) {
        if (marked && WEIGHTED.matcher(name).matches()) {
          throw new InputException(
              Quoting.excerpt(name)
                  + " looks like a neighbour with a weight; list an edge on each row instead");
        }
        if (!name.isEmpty()) {
          entries.edge(v, entries.vertex(name), null);
        }
      }
    }
  }

  private static Reading.Fit fit(Sheet sheet) {
    Block block = sheet.from(0);
    if (isMarked(block)) {
      return Reading.Fit.CLEAR;
    }
    // Rows of one or two names mean the same in an edge list.
    if (block.width() < 3 || !block.isDistinct(0) || block.cellsFrom(0).anyMatch(String::isEmpty)) {
      return Reading.Fit.POOR;
    }
    Set<Integer> widths =
        sheet.sample().stream().map(row -> row.cells().size()).collect(Collectors.toSet());
    if (!sheet.isWhole()) {
      return widths.size() > 3 && !sheet.isDelimited() ? Reading.Fit.CLEAR : Reading.Fit.POOR;
    }
    Map<String, Set<String>> lists = new HashMap<>();
    block.rows().forEach(row -> lists.put(row.get(0), Set.copyOf(row.subList(1, row.size()))));
    boolean closed =
        block.cellsFrom(1).allMatch(lists::containsKey)
            && block.rows().stream().allMatch(row -> Set.copyOf(row).size() == row.size());
    if (!closed) {
      return Reading.Fit.POOR;
    }
    boolean mutual =
        lists.entrySet().stream()
            .allMatch(
                list ->
                    list.getValue().stream()
                        .allMatch(v -> requireNonNull(lists.get(v)).contains(list.getKey())));
    boolean likeEdges =
        Set.of(1, 3).containsAll(widths) && block.column(2).stream().noneMatch(Block::isWord);
    return mutual || !likeEdges
        ? Reading.Fit.CLEAR
        : widths.size() > 1 ? Reading.Fit.FAIR : Reading.Fit.POOR;
  }

  private static boolean isMarked(Block block) {
    return block.height() > 0
        && block.rows().stream().allMatch(row -> MARKED.matcher(String.join(" ", row)).matches());
  }

  private static List<String> unmarked(List<String> cells) {
    Matcher list = MARKED.matcher(String.join(" ", cells));
    if (!list.matches()) {
      throw new InputException(
          "expected a vertex, a colon and its neighbours, found "
              + Quoting.excerpt(String.join(" ", cells)));
    }
    return Stream.concat(
            Stream.of(list.group(1)), Arrays.stream(list.group(2).split("[\\s,;\\[\\]{}]+|->|→")))
        .map(name -> name.replaceFirst("^(['\"])(.+)\\1$", "$2"))
        .toList();
  }
}
