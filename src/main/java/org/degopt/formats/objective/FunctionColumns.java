package org.degopt.formats.objective;

import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Spelling;
import org.degopt.formats.text.Table;
import org.degopt.graph.InputException;

/**
 * Where things are in a table of functions. A column that is absent is -1.
 *
 * @param degrees the columns headed 0, 1, 2 and so on
 * @param others the remaining columns, of which one holds the names; the likeliest comes first
 */
record FunctionColumns(
    List<String> header,
    int expression,
    int values,
    int allow,
    int min,
    int max,
    List<Integer> degrees,
    List<Integer> others) {
  private static final List<String> VERTEX = List.of("vertex", "node", "name", "id");
  private static final List<String> EXPRESSION = List.of("f", "function", "expression");
  private static final List<String> VALUES = List.of("values", "table", "ftable");
  private static final List<String> ALLOW = List.of("allow", "allowed");
  private static final List<String> REMARKS = List.of("comment", "note", "notes", "label", "");
  private static final Pattern MIN =
      Pattern.compile("(?i)(min(imum)?|lower|at.?least)([ _.-].*|load|deg(ree)?)?");
  private static final Pattern MAX =
      Pattern.compile("(?i)(max(imum)?|upper|at.?most)([ _.-].*|load|deg(ree)?)?");
  private static final Pattern DEGREE =
      Pattern.compile("(?i)(?:[fd][ _=(]*)?(\\d{1,7})(?:[.,]0+)?\\)?");

  /**
   * Returns whether a row is a header: it has a column for names, and one that says something about
   * them.
   */
  static boolean isHeader(List<String> row) {
    return row.size() > 1
        && (Table.column(row, VERTEX) >= 0
            || Stream.of(EXPRESSION, VALUES, ALLOW).anyMatch(keys -> Table.column(row, keys) >= 0)
            || row.stream()
                .anyMatch(cell -> MIN.matcher(cell).matches() || MAX.matcher(cell).matches())
            || (row.size() > 2
                && row.get(1).equals("0")
                && row.get(2).equals("1")
                && row.get(0).isEmpty()));
  }

  static FunctionColumns of(List<String> header) {
    SortedMap<Integer, Integer> degrees = new TreeMap<>();
    for (int i = 0; i < header.size(); i++) {
      Matcher degree = DEGREE.matcher(header.get(i));
      if (degree.matches() && degrees.put(Integer.valueOf(degree.group(1)), i) != null) {
        throw repeated(header.get(i));
      }
    }
    if (!degrees.isEmpty() && degrees.lastKey() != degrees.size() - 1) {
      throw new InputException("the degree columns must run from 0 without a gap");
    }
    List<Integer> known =
        List.of(
            only(header, cell -> EXPRESSION.contains(Table.key(cell))),
            only(header, cell -> VALUES.contains(Table.key(cell))),
            only(header, cell -> ALLOW.contains(Table.key(cell))),
            only(header, MIN.asMatchPredicate()),
            only(header, MAX.asMatchPredicate()));
    int named = Table.column(header, VERTEX);
    List<Integer> others =
        IntStream.range(0, header.size())
            .filter(i -> !known.contains(i) && !degrees.containsValue(i))
            .boxed()
            .sorted(Comparator.comparing(i -> i == named ? 0 : header.get(i).isEmpty() ? 2 : 1))
            .toList();
    if (others.isEmpty() || (degrees.isEmpty() && known.stream().allMatch(i -> i < 0))) {
      throw new InputException(
          "expected a column of names, and any of f, values, allow, min, max and the degrees 0, 1,"
              + " 2 and so on; the headings are "
              + header);
    }
    for (int i : others.subList(1, others.size())) {
      String meant =
          Spelling.suggest(
              Table.key(header.get(i)),
              Stream.of("allow", "values", "function", "minimum", "maximum"));
      if (!meant.isEmpty()) {
        throw new InputException(
            "column " + Quoting.excerpt(header.get(i)) + " is unknown" + meant);
      }
    }
    return new FunctionColumns(
        header,
        known.get(0),
        known.get(1),
        known.get(2),
        known.get(3),
        known.get(4),
        List.copyOf(degrees.values()),
        others);
  }

  /**
   * Returns the headings that mean nothing, once the names are known to be under one of the others.
   */
  List<String> ignored(int other) {
    return others.stream()
        .filter(i -> !i.equals(others.get(other)))
        .map(header::get)
        .filter(heading -> !REMARKS.contains(Table.key(heading)))
        .toList();
  }

  private static int only(List<String> header, Predicate<String> test) {
    int[] found = IntStream.range(0, header.size()).filter(i -> test.test(header.get(i))).toArray();
    if (found.length > 1) {
      throw repeated(header.get(found[1]));
    }
    return found.length == 0 ? -1 : found[0];
  }

  private static InputException repeated(String heading) {
    return new InputException("column " + Quoting.excerpt(heading) + " is repeated; keep one");
  }
}
