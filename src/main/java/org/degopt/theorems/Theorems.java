package org.degopt.theorems;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.degopt.graph.InputException;
import org.degopt.problem.Verdict;

/** Every claim of the paper, and the running of their checks. */
public final class Theorems {
  private final CheckContext context;
  private volatile String status = "";

  public Theorems(Paper paper, Reach reach) {
    context = new CheckContext(paper, reach);
  }

  /**
   * Returns the claims with these ids in the paper's order, or all if none is given.
   *
   * @throws InputException if an id is unknown
   */
  public List<Statement> select(Collection<String> ids) {
    List<Statement> all =
        Stream.of(
                CompleteGraphs.statements(context),
                BipartiteGraphs.statements(context),
                Encodings.statements(context),
                ThresholdGraphs.statements(context),
                WorkedExamples.statements(context))
            .flatMap(List::stream)
            .toList();
    List<String> known = all.stream().map(Statement::id).toList();
    ids.stream()
        .filter(id -> !known.contains(id))
        .findFirst()
        .ifPresent(
            id -> {
              throw new InputException(
                  "there is no claim '" + id + "'; choose from " + String.join(", ", known));
            });
    return all.stream().filter(statement -> ids.isEmpty() || ids.contains(statement.id())).toList();
  }

  /** Returns what is being checked, from any thread. */
  public String status() {
    return status;
  }

  public Finding check(Statement statement) {
    return new Finding(
        statement.id(),
        statement.says(),
        statement.routes().stream()
            .filter(route -> !route.sizes().isEmpty())
            .map(route -> follow(statement, route))
            .toList());
  }

  private Finding.Outcome follow(Statement statement, Statement.Route route) {
    long started = System.nanoTime();
    List<Integer> passed = new ArrayList<>();
    try {
      for (int n : route.sizes()) {
        status = statement.id() + ", " + route.name() + " route, n = " + n;
        route.check().accept(n);
        passed.add(n);
      }
      return new Finding.Outcome(
          route.name(),
          route.checked(),
          passed,
          Verdict.CONFIRMED,
          "",
          "",
          (System.nanoTime() - started) / 1e9);
    } catch (CheckFailure failure) {
      String reason = "at n = " + route.sizes().get(passed.size()) + ", " + failure.getMessage();
      return new Finding.Outcome(
          route.name(),
          route.checked(),
          passed,
          failure.verdict,
          reason,
          failure.command,
          (System.nanoTime() - started) / 1e9);
    }
  }
}
