package org.degopt.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One table of weights, saved as different programs save it, has one optimum. */
class TableLayoutsTest {
  private static final Pattern FLAGS =
      Pattern.compile(
          "(?:--(?:format \\w+|(?:source|target)-column"
              + " \\d|(?:no-)?(?:header|totals|row-labels)|two-mode) ?)+");

  /** A random table, in which null is a forbidden pair. Each row and each column has a weight. */
  private record Table(List<List<BigDecimal>> cells, List<String> down, List<String> across) {
    static Table random(SplittableRandom random) {
      int m = random.nextInt(2, 7);
      int n = random.nextBoolean() ? m : random.nextInt(2, 7);
      int places = random.nextInt(3);
      double gaps = random.nextBoolean() ? 0 : 0.25;
      boolean words = random.nextBoolean();
      return new Table(
          IntStream.range(0, m)
              .mapToObj(
                  i ->
                      IntStream.range(0, n)
                          .mapToObj(
                              j ->
                                  i % n != j && j % m != i && random.nextDouble() < gaps
                                      ? null
                                      : BigDecimal.valueOf(
                                          random.nextInt(places == 0 ? 10 : 200), places))
                          .toList())
              .toList(),
          (words
                  ? List.of("Ann", "Bo", "Cyd", "Di", "Ed", "Flo")
                  : List.of("w1", "w2", "w3", "w4", "w5", "w6"))
              .subList(0, m),
          (words
                  ? List.of("cook", "wash", "drive", "shop", "mow", "paint")
                  : List.of("t1", "t2", "t3", "t4", "t5", "t6"))
              .subList(0, n));
    }

    /** The least cost with which every vertex of the smaller side gets a partner of its own. */
    BigDecimal optimum(int row, int used) {
      if (row == down.size()) {
        return Integer.bitCount(used) == Math.min(down.size(), across.size())
            ? BigDecimal.ZERO
            : null;
      }
      BigDecimal best = optimum(row + 1, used);
      for (int j = 0; j < across.size(); j++) {
        BigDecimal rest =
            (used >> j & 1) == 1 || cells.get(row).get(j) == null
                ? null
                : optimum(row + 1, used | 1 << j);
        if (rest != null) {
          best =
              best == null
                  ? rest.add(cells.get(row).get(j))
                  : best.min(rest.add(cells.get(row).get(j)));
        }
      }
      return best;
    }

    String matrix(String header, IntFunction<String> label, String gap, String mark) {
      return header
          + IntStream.range(0, down.size())
              .mapToObj(
                  i ->
                      label.apply(i)
                          + cells.get(i).stream()
                              .map(cell -> cell == null ? mark : cell.toString())
                              .collect(joining(gap))
                          + "\n")
              .collect(joining());
    }

    /**
     * Each row follows a format with its number from 0 and from 1, two names, two ids and a weight.
     */
    String list(String header, String format, String mark) {
      StringBuilder text = new StringBuilder(header);
      int count = 0;
      for (int i = 0; i < down.size(); i++) {
        for (int j = 0; j < across.size(); j++) {
          BigDecimal cell = cells.get(i).get(j);
          if (cell != null || mark != null) {
            text.append(
                String.format(
                    Locale.ROOT,
                    format,
                    count,
                    ++count,
                    down.get(i),
                    across.get(j),
                    10 + i,
                    20 + j,
                    cell == null ? mark : cell));
          }
        }
      }
      return text.toString();
    }

    BigDecimal sum(IntPredicate row, IntPredicate column) {
      return IntStream.range(0, down.size())
          .filter(row)
          .boxed()
          .flatMap(
              i -> IntStream.range(0, across.size()).filter(column).mapToObj(cells.get(i)::get))
          .filter(Objects::nonNull)
          .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    Map<String, String> layouts() {
      String names = String.join(",", across);
      String positions =
          IntStream.range(0, across.size()).mapToObj(Integer::toString).collect(joining(","));
      IntFunction<String> named = i -> down.get(i) + ",";
      String sums =
          IntStream.range(0, across.size())
              .mapToObj(j -> sum(i -> true, c -> c == j).toString())
              .collect(joining(","));
      Map<String, String> layouts = new LinkedHashMap<>();
      layouts.put("list", list("worker,task,score\n", "%3$s,%4$s,%7$s\n", null));
      layouts.put("list with blanks", list("worker,task,hours\n", "%3$s,%4$s,%7$s\n", ""));
      layouts.put("list with inf", list("", "%3$s %4$s %7$s\n", "inf"));
      layouts.put("pandas list", list(",worker,task,hours\n", "%1$s,%3$s,%4$s,%7$s\n", null));
      layouts.put(
          "pandas list of ids", list(",worker,task,score\n", "%1$s,%5$s,%6$s,%7$s\n", null));
      layouts.put(
          "pandas list saved twice",
          list(",Unnamed: 0,worker,task,cost\n", "%1$s,%1$s,%3$s,%4$s,%7$s\n", null));
      layouts.put("pandas list with no header", list("", "%1$s,%3$s,%4$s,%7$s\n", null));
      layouts.put(
          "R list",
          list("\"\",\"worker\",\"task\",\"hours\"\n", "\"%2$s\",\"%3$s\",\"%4$s\",%7$s\n", "NA"));
      layouts.put(
          "R table",
          list("\"worker\" \"task\" \"hours\"\n", "\"%2$s\" \"%3$s\" \"%4$s\" %7$s\n", null));
      layouts.put("list with ids", list("id,worker,task,hours\n", "%2$s,%3$s,%4$s,%7$s\n", null));
      layouts.put(
          "list with numbered rows",
          list("line,worker,task,cost\n", "%2$s,%5$s,%6$s,%7$s\n", null));
      layouts.put(
          "list with a total",
          list("worker,task,cost\n", "%3$s,%4$s,%7$s\n", null)
              + "Total,,"
              + sum(i -> true, j -> true)
              + "\n");
      layouts.put("tuples", list("", "(0, %5$s) (1, %6$s) {'weight': %7$s}\n", null));
      layouts.put("pandas matrix", matrix("," + names + "\n", named, ",", ""));
      layouts.put(
          "pandas matrix of positions", matrix("," + positions + "\n", i -> i + ",", ",", "NaN"));
      layouts.put(
          "pandas matrix with an index",
          matrix(",worker," + names + "\n", i -> i + "," + down.get(i) + ",", ",", "inf"));
      layouts.put("labelled corner", matrix("worker," + names + "\n", named, ",", "inf"));
      layouts.put(
          "labelled corner and ids", matrix("id," + names + "\n", i -> (i + 1) + ",", ",", "NA"));
      layouts.put(
          "tabs",
          matrix("\t" + names.replace(',', '\t') + "\n", i -> down.get(i) + "\t", "\t", ""));
      layouts.put(
          "R matrix", matrix(names.replace(',', ' ') + "\n", i -> down.get(i) + " ", " ", "NA"));
      layouts.put(
          "row of totals", matrix("," + names + "\n", named, ",", "") + "Total," + sums + "\n");
      if (cells.stream()
          .flatMap(List::stream)
          .allMatch(cell -> cell != null && cell.signum() > 0)) {
        layouts.put(
            "row of totals in German",
            matrix("," + names + "\n", named, ",", "") + "Gesamt," + sums + "\n");
      }
      layouts.put(
          "column of totals",
          matrix(
              ",Sum," + names + "\n",
              i -> down.get(i) + "," + sum(r -> r == i, j -> true) + ",",
              ",",
              ""));
      if (down.size() == across.size()) {
        layouts.put("bare square", matrix("", i -> "", " ", "inf"));
        layouts.put("square under a header", matrix(names + "\n", i -> "", ",", "NA"));
      }
      return layouts;
    }
  }

  @Test
  void everyLayoutGivesTheOptimumOrAFlagThatDoes() {

    int answered = 0;
    int refused = 0;
    for (int seed = 0; seed < Integer.getInteger("degopt.tables", 40); seed++) {
      Table table = Table.random(new SplittableRandom(seed));
      String line = "solve - --weights --minimize --allow 0..1 --json --threads 1 --f -1000*d ";
      BigDecimal optimum =
          table
              .optimum(0, 0)
              .subtract(
                  BigDecimal.valueOf(2000L * Math.min(table.down.size(), table.across.size())));
      for (Map.Entry<String, String> layout : table.layouts().entrySet()) {
        Cli run = Cli.piping(layout.getValue(), Cli.words(line).toArray());
        assertThat(values(layout.getValue(), line, 2))
            .as("seed %d, %s:%n%s%s", seed, layout.getKey(), layout.getValue(), run.err())
            .anyMatch(value -> value.compareTo(optimum) == 0);
        answered += run.exit() == 0 ? 1 : 0;
        refused += run.exit() == 0 ? 0 : 1;
      }
    }

    assertThat(refused).isLessThan(answered / 5);
  }

  /** Returns the answer, or else the answers under each of the flags that the refusal names. */
  private static List<BigDecimal> values(String text, String line, int tries) {
    Cli run = Cli.piping(text, Cli.words(line).toArray());
    if (run.exit() == 0) {
      return run.json().get("value").isNull()
          ? List.of()
          : List.of(run.json().get("value").decimalValue());
    }
    return tries == 0
        ? List.of()
        : FLAGS
            .matcher(run.err())
            .results()
            .flatMap(flags -> values(text, line + flags.group() + " ", tries - 1).stream())
            .toList();
  }
}
