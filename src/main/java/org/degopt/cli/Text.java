package org.degopt.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.degopt.formats.answer.Enumerators;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.Enumerator;
import org.degopt.graph.Host;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Confirmation;
import org.degopt.problem.Instance;
import org.degopt.problem.Judgement;
import org.degopt.problem.Optima;
import org.degopt.problem.Progress;
import org.degopt.problem.Result;
import org.degopt.problem.Status;
import org.degopt.problem.Stop;
import org.degopt.verify.Obstacle;
import org.jspecify.annotations.Nullable;

/** Results as people read them. */
final class Text {
  private static final int MAX_LISTED_EDGES = 24;
  private static final int MAX_HISTOGRAM_ROWS = 12;
  private static final int BAR_WIDTH = 30;

  private Text() {}

  /** Writes an answer with its list of optima. */
  static void solveAll(
      Instance instance,
      Result result,
      Optima optima,
      boolean withEdges,
      boolean couldCertify,
      Writer out)
      throws IOException {
    List<List<String>> facts = facts(instance, result, couldCertify);
    facts.add(List.of("optima", OptimaText.summary(optima)));
    out.write(table(facts));
    OptimaText.groups(instance.host(), optima, withEdges, out);
  }

  private static List<List<String>> facts(Instance instance, Result result, boolean couldCertify) {
    List<List<String>> facts = new ArrayList<>();
    facts.add(List.of("status", status(result)));
    if (result.value() != null) {
      facts.add(List.of("value", number(result.value())));
    }
    if (result.bound() != null && result.status() != Status.OPTIMAL) {
      facts.add(List.of("bound", number(result.bound()) + gap(result.value(), result.bound())));
    }
    if (result.status() == Status.INFEASIBLE) {
      facts.add(List.of("cause", Obstacle.of(instance, result).sentence()));
    }
    facts.add(List.of("certified", certified(result, couldCertify)));
    boolean alone =
        result.methods().size() == 1 && result.solver().startsWith(result.methods().get(0));
    facts.add(
        List.of(
            "method",
            result.solver() + (alone ? "" : " (" + String.join(", ", result.methods()) + ")")));
    facts.add(List.of("time", seconds(result.seconds())));
    return facts;
  }

  /** Returns an answer, and suggests --certify if that could get it a certificate. */
  static String solve(Instance instance, Result result, boolean withEdges, boolean couldCertify) {
    Host host = instance.host();
    List<List<String>> facts = facts(instance, result, couldCertify);
    Subgraph subgraph = result.subgraph();
    if (subgraph == null) {
      return table(facts);
    }
    long size = host.countEdges(subgraph);
    facts.add(
        List.of(
            "edges",
            size
                + " of "
                + host.givenSize()
                + (withEdges && size > MAX_LISTED_EDGES ? " (list them with --out FILE)" : "")));
    StringBuilder text = new StringBuilder(table(facts));
    Enumerators degrees = Enumerators.of(host, subgraph);
    text.append(histogram(host.hasSides() ? "left degree" : "degree", degrees.left()));
    text.append(histogram("right degree", degrees.right()));
    if (withEdges && size > 0 && size <= MAX_LISTED_EDGES) {
      text.append('\n').append(wrap(Quoting.edges(host.edges(subgraph)), 78));
    }
    return text.toString();
  }

  private static String certified(Result result, boolean couldCertify) {
    if (result.isCertified()) {
      return "yes";
    }
    return "no"
        + (result.certifiedBound() == null
            ? ""
            : ", only the bound " + number(result.certifiedBound()))
        + (result.stop() == Stop.MEMORY_LIMIT
            ? " (out of memory)"
            : couldCertify && result.status().isProof() ? " (try --certify)" : "");
  }

  static String check(Judgement judgement) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("solver", "status", "value", "bound", "time", ""));
    for (Result run : judgement.runs()) {
      rows.add(
          List.of(
              run.solver(),
              run.status().toString(),
              number(run.value()),
              number(run.bound()),
              seconds(run.seconds()),
              run.isCertified() ? "certified" : remark(run)));
    }
    return table(rows)
        + "\n"
        + verdict(judgement)
        + "\n"
        + judgement.refutations().stream()
            .map(broken -> "  " + Quoting.printable(broken.reason()) + "\n")
            .collect(joining());
  }

  static String verdict(Judgement judgement) {
    BigDecimal value = judgement.value();
    return judgement.verdict()
        + switch (judgement.verdict()) {
          case CONFIRMED ->
              (value == null
                      ? ": no subgraph meets the constraints"
                      : ": the optimum is " + number(value))
                  + judgement.confirmedBy().stream()
                      .map(Text::confirmation)
                      .collect(joining(" and ", ", by ", ""));
          case INCONCLUSIVE ->
              ": no two independent proofs"
                  + (value == null ? "" : "; the best value found is " + number(value));
          case REFUTED -> ":";
        };
  }

  static String confirmation(Confirmation kind) {
    return switch (kind) {
      case CERTIFICATE -> "a checked certificate";
      case SOLVERS -> "two independent solvers";
    };
  }

  static String status(Result result) {
    return result.status() + (remark(result).isEmpty() ? "" : " (" + remark(result) + ")");
  }

  private static String remark(Result run) {
    return !run.message().isEmpty() || run.stop() == Stop.FINISHED || run.status().isProof()
        ? run.message()
        : run.stop().toString().replace('_', ' ');
  }

  static String progress(@Nullable Progress progress, double seconds) {
    String time = String.format(Locale.ROOT, "%.0f s", seconds);
    return progress == null
        ? time + "  searching"
        : time
            + "  "
            + progress.solver()
            + "  value "
            + number(progress.value())
            + "  bound "
            + number(progress.bound())
            + gap(progress.value(), progress.bound());
  }

  /** Returns a progress bar, with the time left at the pace so far. */
  static String bar(long done, long total, double seconds) {
    int filled = (int) (20 * done / Math.max(1, total));
    long left = Math.round(seconds / Math.max(1, done) * (total - done));
    return "["
        + "#".repeat(filled)
        + "-".repeat(20 - filled)
        + "] "
        + done
        + "/"
        + total
        + (done == 0 ? "" : String.format(Locale.ROOT, ", %d:%02d left", left / 60, left % 60));
  }

  /** Returns rows of cells in aligned columns. */
  static String table(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    rows.forEach(
        row ->
            IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length())));
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                        .mapToObj(
                            i ->
                                Quoting.printable(row.get(i))
                                    + " ".repeat(widths[i] - row.get(i).length() + 2))
                        .collect(joining())
                        .stripTrailing()
                    + "\n")
        .collect(joining());
  }

  static String number(@Nullable BigDecimal value) {
    return value == null ? "-" : value.toPlainString();
  }

  static String seconds(double seconds) {
    return String.format(Locale.ROOT, seconds < 1 ? "%.3f s" : "%.2f s", seconds);
  }

  private static String gap(@Nullable BigDecimal value, BigDecimal bound) {
    if (value == null) {
      return "";
    }
    BigDecimal gap = bound.subtract(value).abs();
    double size = Math.max(value.abs().doubleValue(), bound.abs().doubleValue());
    return String.format(
        Locale.ROOT,
        "  (gap %s, %.2f%%)",
        gap.toPlainString(),
        size == 0 ? 0 : 100 * gap.doubleValue() / size);
  }

  /** Returns a bar for each degree, or for each band of degrees if there are many. */
  private static String histogram(String heading, Enumerator enumerator) {
    SortedMap<Integer, Integer> counts = enumerator.counts();
    if (counts.isEmpty()) {
      return "";
    }
    int band = counts.size() <= MAX_HISTOGRAM_ROWS ? 1 : counts.lastKey() / MAX_HISTOGRAM_ROWS + 1;
    SortedMap<Integer, Integer> bands = new TreeMap<>();
    counts.forEach((degree, count) -> bands.merge(degree / band * band, count, Integer::sum));
    double most = Collections.max(bands.values());
    List<List<String>> rows = new ArrayList<>(List.of(List.of(heading, "vertices")));
    bands.forEach(
        (low, count) ->
            rows.add(
                List.of(
                    low + (band == 1 ? "" : ".." + (low + band - 1)),
                    count.toString(),
                    "#".repeat((int) Math.ceil(BAR_WIDTH * (count / most))))));
    return "\n" + table(rows);
  }

  static String wrap(List<String> words, int width) {
    StringBuilder text = new StringBuilder();
    int lineStart = 0;
    for (String word : words) {
      if (text.length() > lineStart) {
        boolean full = text.length() - lineStart + word.length() > width;
        text.append(full ? "\n" : "  ");
        lineStart = full ? text.length() : lineStart;
      }
      text.append(Quoting.printable(word));
    }
    return text + "\n";
  }
}
