package org.degopt.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import org.degopt.bench.Standings;
import org.degopt.formats.text.Json;
import org.degopt.formats.text.Quoting;

/** What bench prints at its end, about the standings and the file that it wrote. */
record BenchSummary(Standings standings, Path written) {
  Json json() {
    return Json.document()
        .put("suite", standings.campaign().suite().name())
        .put("instances", standings.judgedRuns().size())
        .put("missing_runs", standings.missing())
        .put("solvers", standings.scores().stream().map(Standings.Score::json).toList())
        .put("confirmed_by", standings.confirmations())
        .put("disagreements", standings.disagreements())
        .put("file", written);
  }

  String text() {
    return Text.table(standings.table())
        + "\n"
        + standings.confirmations().entrySet().stream()
            .map(kind -> kind.getValue() + " by " + Text.confirmation(kind.getKey()))
            .collect(joining(", ", "confirmed: ", "\n"))
        + standings.disagreements().stream()
            .map(reason -> "disagreement: " + Quoting.printable(reason) + "\n")
            .collect(joining())
        + (standings.missing() > 0 ? standings.missing() + " runs are still to do\n" : "")
        + "wrote "
        + written
        + "\n";
  }
}
