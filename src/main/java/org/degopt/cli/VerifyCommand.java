package org.degopt.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.degopt.formats.answer.ResultJson;
import org.degopt.formats.answer.SolutionFile;
import org.degopt.formats.host.HostFile;
import org.degopt.formats.objective.Objective;
import org.degopt.formats.text.Json;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.graph.Decimals;
import org.degopt.graph.InputException;
import org.degopt.problem.Instance;
import org.degopt.problem.Scale;
import org.degopt.verify.Audit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "verify",
    header = {
      "Checks a saved answer and its certificate, or anyone's edge list, with no solver.",
      "",
      "  degopt verify graph.txt --f '-(d-1)^2' --solution answer.json",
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
          "An answer of solve, or a graph file with the host's names; - for standard input.")
  String solution = "";

  @Option(names = "--json", order = 30, description = "Print one JSON object.")
  boolean json;

  VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (solution.equals("-") && host.host.equals("-")) {
      throw new InputException("the host and the solution cannot both be standard input");
    }
    Objective given = host.completed(objective.objective());
    Function<HostFile, Instance> compiled = given.compile(host.twoMode, terminal::note);
    HostFile file = host.readOne(terminal, given);
    Instance instance = compiled.apply(file);
    SolutionFile saved;
    try (Source source = Source.open(solution, terminal.in())) {
      saved = SolutionFile.read(source, instance.host(), host.twoMode, terminal::note);
    }
    if (!given.has(Objective.Flag.DECIMALS) && file.instance() == null) {
      instance = roundedAsSaved(instance, saved, given, file);
    }
    Audit audit = saved.audit(instance);
    boolean open = saved.subgraph() == null && !saved.isBorneOut(audit, instance.scale());
    terminal.print(json ? asJson(audit, instance.scale()) : asText(audit, open));
    return !audit.isValid() ? Exit.REFUTED : open ? Exit.INCONCLUSIVE : Exit.ANSWERED;
  }

  /** An answer is checked at the precision that it was found at. One that names none was exact. */
  private Instance roundedAsSaved(
      Instance instance, SolutionFile saved, Objective given, HostFile file) {
    int places = saved.decimals().orElse(Decimals.MAX_SCALE);
    if (saved.decimals().isPresent()
        ? places == instance.scale().decimals()
        : (saved.value() == null && saved.bound() == null && saved.proof() == null)
            || !instance.scale().isRounded()) {
      return instance;
    }
    try {
      Instance again =
          given
              .with(Objective.Flag.DECIMALS, Integer.toString(places))
              .compile(host.twoMode, note -> {})
              .apply(file);
      terminal.note(
          "checking at the answer's own precision, "
              + again.scale().decimals()
              + " decimal places");
      return again;
    } catch (InputException overflow) {
      return instance;
    }
  }

  private static String asJson(Audit audit, Scale scale) {
    return ResultJson.rounding(Json.document(), scale)
        .put("valid", audit.isValid())
        .put("value", audit.value())
        .put("bound", audit.bound())
        .put("proven_optimal", audit.isProvenOptimal())
        .put("proven_infeasible", audit.isProvenInfeasible())
        .put("cause", audit.cause() == null ? null : audit.cause().sentence())
        .put("problems", audit.problems())
        .toString();
  }

  private static String asText(Audit audit, boolean open) {
    if (!audit.isValid()) {
      return "invalid:\n"
          + audit.problems().stream()
              .map(problem -> "  " + Quoting.printable(problem) + "\n")
              .collect(joining());
    }
    if (audit.cause() != null) {
      return "proven infeasible: " + Quoting.printable(audit.cause().sentence()) + "\n";
    }
    if (audit.value() == null) {
      return (open
              ? "no subgraph, and its claim is not proven here, where the bound is "
              : "no subgraph, and the proven bound ")
          + Text.number(audit.bound())
          + "\n";
    }
    return "valid, with value "
        + Text.number(audit.value())
        + (audit.isProvenOptimal()
            ? ", and proven optimal\n"
            : "; not proven optimal here, where the bound is " + Text.number(audit.bound()) + "\n");
  }
}
