package org.degopt.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.degopt.formats.text.Json;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Verdict;
import org.degopt.solver.auto.Solvers;
import org.degopt.theorems.Finding;
import org.degopt.theorems.Paper;
import org.degopt.theorems.Reach;
import org.degopt.theorems.Statement;
import org.degopt.theorems.Theorems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "theorems",
    header = {
      "Checks the paper's results by routes that do not assume them.",
      "",
      "  degopt theorems",
      "  degopt theorems --claims theorem-2.1 --max-n 11 --sizes 50,51 --solvers choco",
      ""
    })
final class TheoremsCommand implements Callable<Integer> {
  private final Terminal terminal;
  @Mixin SearchOptions search;

  @Option(
      names = "--claims",
      split = ",",
      paramLabel = "ID",
      order = 1,
      description = "The claims to check. Default: all.")
  List<String> claims = new ArrayList<>();

  @Option(
      names = "--max-n",
      paramLabel = "N",
      order = 2,
      description = "Enumerate K_n up to this n. Default 9.")
  int completeUpTo = 9;

  @Option(
      names = "--max-bipartite-n",
      paramLabel = "N",
      order = 3,
      description = "Enumerate K_1,n and K_2,n up to this n. Default 14.")
  int bipartiteUpTo = 14;

  @Option(
      names = "--sizes",
      split = ",",
      paramLabel = "N",
      order = 4,
      description = "The sizes for the solvers. Default 18,21.")
  List<Integer> sizes = new ArrayList<>(List.of(18, 21));

  @Option(
      names = "--bipartite-sizes",
      split = ",",
      paramLabel = "N",
      order = 5,
      description = "Other sizes for K_1,n and K_2,n. Default: the same.")
  List<Integer> bipartiteSizes = new ArrayList<>();

  @Option(
      names = "--samples",
      paramLabel = "N",
      order = 6,
      description = "Random objectives, and vertices, for each of those sizes. Default 6.")
  int samples = 6;

  @Option(
      names = "--solvers",
      split = ",",
      paramLabel = "NAME",
      order = 20,
      description = "Default cpsat,choco.")
  List<String> solvers = new ArrayList<>(List.of("cpsat", "choco"));

  @Option(names = "--json", order = 30, description = "Print one JSON object.")
  boolean json;

  TheoremsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Reach reach =
        new Reach(
            completeUpTo,
            bipartiteUpTo,
            sizes,
            bipartiteSizes.isEmpty() ? sizes : bipartiteSizes,
            samples,
            solvers.stream().map(name -> Solvers.named(name, search.model)).toList(),
            search.settings());
    Theorems theorems = new Theorems(Paper.AS_PUBLISHED, reach);
    List<Finding> findings = new ArrayList<>();
    for (Statement statement : theorems.select(claims)) {
      Finding finding = terminal.withStatus(theorems::status, () -> theorems.check(statement));
      findings.add(finding);
      if (!json) {
        terminal.print(text(finding));
      }
    }
    Verdict verdict = Verdict.worst(findings.stream().map(Finding::verdict).toList());
    long confirmed =
        findings.stream().filter(finding -> finding.verdict() == Verdict.CONFIRMED).count();
    terminal.print(
        json
            ? Json.document()
                .put("verdict", verdict)
                .put("seed", search.seed)
                .put("claims", findings.stream().map(Finding::json).toList())
                .toString()
            : "\n" + confirmed + " of " + findings.size() + " claims confirmed\n");
    return Exit.of(verdict);
  }

  private static String text(Finding finding) {
    StringBuilder text =
        new StringBuilder(
            "%-25s %-12s %s\n".formatted(finding.id(), finding.verdict(), finding.says()));
    for (Finding.Outcome route : finding.routes()) {
      IntegerSet sizes = IntegerSet.of(route.passed().stream().mapToLong(n -> n).toArray());
      text.append(
          "    %-8s  n = %-13s %s\n"
              .formatted(
                  route.route(), route.passed().isEmpty() ? "none" : sizes, route.checked()));
      if (!route.reason().isEmpty()) {
        text.append("      ")
            .append(route.reason())
            .append("\n      ")
            .append(route.command())
            .append('\n');
      }
    }
    return text.toString();
  }
}
