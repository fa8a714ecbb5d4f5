package org.degopt.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.degopt.formats.text.Json;
import org.degopt.formats.text.Table;
import org.degopt.problem.Confirmation;

/** The runs of a campaign as a table. */
final class RunsCsv {
  static final String FILE = "runs.csv";

  /** The first columns, which are fields of a run's line. */
  private static final List<String> RECORDED =
      List.of(
          "instance",
          "group",
          "solver",
          "repeat",
          "stop",
          "status",
          "value",
          "bound",
          "seconds",
          "cpu_seconds",
          "peak_memory_mb",
          "model",
          "threads",
          "seed",
          "time_limit",
          "memory_limit_mb",
          "hardware",
          "message");

  private RunsCsv() {}

  static void write(Standings standings, Writer out) throws IOException {
    Table.writeRow(
        out,
        Stream.concat(
                RECORDED.stream(),
                Stream.of(
                    "vertices",
                    "edges",
                    "methods",
                    "verdict",
                    "reason",
                    "format",
                    "certified",
                    "confirmed_by"))
            .toList());
    for (JudgedRuns judged : standings.judgedRuns()) {
      for (Run run : judged.runs()) {
        JsonNode host = run.details().path("host");
        Stream<Object> recorded =
            Stream.concat(
                    RECORDED.stream().map(run.details()::path),
                    Stream.of(host.path("vertices"), host.path("edges")))
                .map(cell -> cell.isNumber() ? cell.decimalValue() : cell.asText(""));
        Table.writeRow(
            out,
            Stream.concat(
                    recorded,
                    Stream.of(
                        String.join(" ", run.result().methods()),
                        judged.verdict(run),
                        judged.reason(run),
                        Json.FORMAT,
                        run.result().isCertified(),
                        judged.confirmedBy(run).stream()
                            .map(Confirmation::toString)
                            .collect(Collectors.joining(" "))))
                .toList());
      }
    }
  }
}
