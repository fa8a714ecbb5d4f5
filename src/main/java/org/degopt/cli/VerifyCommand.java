package org.degopt.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.degopt.Degopt;
import org.degopt.Finding;
import org.degopt.Options;
import org.degopt.formats.text.Quoting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "verify",
    header = {
      "Checks a saved answer and its certificate, or anyone's edge list, with no solver.",
      "",
      "  degopt verify graph.txt --solution answer.json           under the flags that it records",
      "  degopt verify graph.txt --f '-(d-1)^2' --solution m.csv  under these flags",
      ""
    })
final class VerifyCommand implements Callable<Integer> {
  private final Terminal terminal;
  @Mixin HostOptions host;
  @Mixin ObjectiveOptions objective;

  @Option(
      names = "--solution",
      required = true,
      paramLabel = "FILE",
      order = 0,
      description =
          "An answer of solve, a graph file with the host's names, or an outside solver's solution;"
              + " - for standard input.")
  String solution = "";

  @Option(names = "--json", order = 30, description = "Print one JSON object.")
  boolean json;

  VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Options given = host.options(terminal, objective.objective());
    Finding finding = Degopt.verify(host.host, solution, given);
    Options checked = finding.problem().options();
    boolean completed = !checked.arguments().equals(given.arguments());
    terminal.print(
        json
            ? finding.toJson()
            : asText(finding)
                + (completed
                    ? "checked with " + Quoting.printable(checked.toString()) + "\n"
                    : ""));
    return !finding.isValid() ? Exit.REFUTED : finding.isOpen() ? Exit.INCONCLUSIVE : Exit.ANSWERED;
  }

  private static String asText(Finding finding) {
    if (!finding.isValid()) {
      return "invalid:\n"
          + finding.problems().stream()
              .map(problem -> "  " + Quoting.printable(problem) + "\n")
              .collect(joining());
    }
    if (finding.isProvenInfeasible()) {
      return "proven infeasible: " + Quoting.printable(finding.cause().orElseThrow()) + "\n";
    }
    String bound = Text.number(finding.bound().orElse(null));
    if (finding.value().isEmpty()) {
      return (finding.isOpen()
              ? "no subgraph, and its claim is not proven here, where the bound is "
              : "no subgraph, and the proven bound ")
          + bound
          + "\n";
    }
    return "valid, with value "
        + Text.number(finding.value().get())
        + (finding.isProvenOptimal()
            ? ", and proven optimal\n"
            : "; not proven optimal here, where the bound is " + bound + "\n");
  }
}
