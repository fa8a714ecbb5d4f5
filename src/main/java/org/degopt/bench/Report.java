package org.degopt.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.degopt.formats.text.Quoting;
import org.degopt.problem.Confirmation;
import org.degopt.problem.Result;
import org.jspecify.annotations.Nullable;

/**
 * report.html: one file that needs no network. Everything that users named goes through {@link
 * Quoting#markup}.
 */
record Report(Standings standings) {
  String html() {
    Campaign campaign = standings.campaign();
    String setup =
        "%s, %s and %d MB for each run, %s%s. %s. %s."
            .formatted(
                count(standings.judgedRuns().size(), "instance"),
                campaign.timeLimit() == 0
                    ? "no time limit"
                    : BigDecimal.valueOf(campaign.timeLimit()).stripTrailingZeros().toPlainString()
                        + " s",
                campaign.memoryLimit(),
                count(campaign.repeats(), "repeat"),
                campaign.certify() ? ", with --certify" : "",
                standings
                    .runs()
                    .map(run -> run.details().path("hardware").asText())
                    .distinct()
                    .collect(joining("; ")),
                standings
                    .runs()
                    .flatMap(run -> run.details().path("versions").properties().stream())
                    .map(version -> version.getKey() + " " + version.getValue().asText())
                    .distinct()
                    .collect(joining(", ")));
    Map<String, String> parts =
        Map.of(
            "title",
            Quoting.markup(campaign.suite().name()),
            "setup",
            Quoting.markup(setup),
            "alerts",
            alerts(),
            "summary",
            summary(),
            "plots",
            new Charts(standings).all().stream().map(Plot::html).collect(joining()),
            "instances",
            instances());
    return Pattern.compile("\\{\\{(\\w+)}}")
        .matcher(template())
        .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(parts.get(slot.group(1)))));
  }

  private String alerts() {
    String missing =
        standings.missing() == 0
            ? ""
            : "<p class='alert'>"
                + standings.missing()
                + " runs are missing. Run the same command again to do them.</p>\n";
    List<String> solvers =
        Stream.concat(
                standings.campaign().entrants().stream().map(Entrant::solver), Stream.of("auto"))
            .distinct()
            .toList();
    String broken =
        standings.judgedRuns().stream()
            .filter(judged -> !judged.disagreements().isEmpty())
            .map(
                judged ->
                    "<li>"
                        + element("b", judged.instance().name())
                        + ": "
                        + Quoting.markup(String.join("; ", judged.disagreements()))
                        + "<br>"
                        + element("code", judged.instance().command(solvers))
                        + "</li>\n")
            .collect(joining());
    return missing
        + (broken.isEmpty()
            ? "<p>No run contradicts another, or a known value.</p>"
            : "<div class='alert' id='disagreements'><h2>Disagreements</h2><ul>"
                + broken
                + "</ul></div>");
  }

  private String summary() {
    List<List<String>> rows = standings.table();
    return table(
        "summary",
        rows.get(0),
        rows.stream()
            .skip(1)
            .map(
                row ->
                    "<tr>"
                        + row.stream().map(cell -> element("td", cell)).collect(joining())
                        + "</tr>\n"));
  }

  private String instances() {
    List<Entrant> entrants = standings.campaign().entrants();
    return table(
        "instances",
        Stream.concat(
                Stream.of("instance", "vertices", "best value", "confirmed by"),
                entrants.stream().map(Entrant::label))
            .toList(),
        standings.judgedRuns().stream()
            .sorted(Comparator.comparing(judged -> judged.disagreements().isEmpty()))
            .map(
                judged ->
                    (judged.disagreements().isEmpty() ? "<tr>" : "<tr class='disagreement'>")
                        + element("td", judged.instance().name())
                        + element("td", "" + judged.order())
                        + element("td", plain(judged.best()))
                        + element(
                            "td",
                            judged.confirmedBy().stream()
                                .map(Confirmation::toString)
                                .collect(joining(", ")))
                        + entrants.stream()
                            .map(
                                entrant ->
                                    judged
                                        .cell(entrant)
                                        .map(Report::cell)
                                        .orElse("<td data-key='Infinity'></td>"))
                            .collect(joining())
                        + "</tr>\n"));
  }

  private static String cell(JudgedRuns.Cell cell) {
    Result result = cell.typical().result();
    DoubleSummaryStatistics times =
        cell.runs().stream().mapToDouble(run -> run.result().seconds()).summaryStatistics();
    String text =
        cell.refuted()
            ? "refuted"
            : cell.proven()
                ? String.format(Locale.ROOT, "%.3f s", cell.seconds())
                : result.bound() != null
                    ? plain(result.value()) + " / " + plain(result.bound())
                    : result.status().toString();
    String spread =
        cell.proven() && times.getCount() > 1
            ? element(
                "small", String.format(Locale.ROOT, " %.3f–%.3f", times.getMin(), times.getMax()))
            : "";
    return "<td class='%s' data-key='%s' title='%s'>%s%s</td>"
        .formatted(
            cell.refuted() ? "refuted" : cell.proven() ? "proven" : "open",
            cell.proven() ? cell.seconds() : "Infinity",
            Quoting.markup(
                result.status()
                    + (cell.certified() ? ", certified, " : ", ")
                    + result.stop()
                    + " "
                    + result.message()),
            Quoting.markup(text),
            spread);
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String plain(@Nullable BigDecimal value) {
    return value == null ? "–" : value.toPlainString();
  }

  private static String table(String id, List<String> headings, Stream<String> rows) {
    return "<table id='"
        + id
        + "'><thead><tr>"
        + headings.stream()
            .map(heading -> "<th>" + element("button", heading) + "</th>")
            .collect(joining())
        + "</tr></thead>\n<tbody>\n"
        + rows.collect(joining())
        + "</tbody></table>";
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + Quoting.markup(text) + "</" + tag + ">";
  }

  private static String template() {
    try (InputStream in = Report.class.getResourceAsStream("report.html")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
