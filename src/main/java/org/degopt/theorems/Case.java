package org.degopt.theorems;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import org.degopt.builtin.BuiltIns;
import org.degopt.formats.host.HostFile;
import org.degopt.formats.host.HostReader;
import org.degopt.formats.host.ReadOptions;
import org.degopt.formats.objective.Objective;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Result;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.problem.Verdict;
import org.degopt.solver.Runner;
import org.jspecify.annotations.Nullable;

/**
 * An instance as a command line states it, so that what is checked is exactly what is printed.
 *
 * @param host a built-in, or the lines of a graph file
 */
record Case(String host, Objective objective) {
  /**
   * Returns the case with a value for each coordinate of the host's enumerators; null forbids one.
   */
  static Case of(String host, int leftLength, List<? extends @Nullable Number> values) {
    Map<Objective.Flag, String> flags = new EnumMap<>(Objective.Flag.class);
    boolean sides = leftLength < values.size();
    table(
        values.subList(0, leftLength),
        Objective.Flag.F_TABLE,
        sides ? Objective.Flag.ALLOW_LEFT : Objective.Flag.ALLOW,
        flags);
    if (sides) {
      table(
          values.subList(leftLength, values.size()),
          Objective.Flag.G_TABLE,
          Objective.Flag.ALLOW_RIGHT,
          flags);
    }
    return new Case(host, new Objective(flags));
  }

  private static void table(
      List<? extends @Nullable Number> values,
      Objective.Flag table,
      Objective.Flag allow,
      Map<Objective.Flag, String> flags) {
    flags.put(
        table,
        values.stream().map(value -> value == null ? "0" : value.toString()).collect(joining(",")));
    if (values.stream().anyMatch(Objects::isNull)) {
      flags.put(
          allow,
          IntegerSet.of(
                  LongStream.range(0, values.size())
                      .filter(d -> values.get((int) d) != null)
                      .toArray())
              .toString());
    }
  }

  Instance instance() {
    HostFile file =
        BuiltIns.isBuiltIn(host)
            ? HostReader.read(host, ReadOptions.DEFAULT)
            : new HostReader(Source.of(host), ReadOptions.DEFAULT).only();
    return objective.compile(note -> {}).apply(file);
  }

  String command() {
    String flags = Quoting.shell(objective.arguments());
    return BuiltIns.isBuiltIn(host)
        ? "./degopt check " + host + " " + flags
        : "printf '%s\\n' " + Quoting.shell(host.lines().toList()) + " | ./degopt check - " + flags;
  }

  /** Returns a solver's proven result. Anything less leaves the claim undecided. */
  Result prove(Solver solver, Settings settings) {
    Result result = Runner.run(solver, instance(), settings);
    if (!result.status().isProof()) {
      throw new CheckFailure(
          Verdict.INCONCLUSIVE,
          solver.name()
              + " gave no proof: "
              + (result.message().isEmpty() ? result.stop() : result.message()),
          command());
    }
    return result;
  }

  /**
   * Holds a claimed optimum, which a verified subgraph attains, against a solver's. Null is
   * "infeasible".
   */
  void compare(String claimant, @Nullable BigDecimal claimed, Result proven) {
    int order =
        Comparator.nullsFirst(Comparator.<BigDecimal>naturalOrder())
            .compare(proven.value(), claimed);
    String values =
        claimant
            + " gives "
            + (claimed == null ? "no subgraph" : claimed)
            + ", but "
            + proven.solver()
            + " proves "
            + (proven.value() == null ? "that there is none" : proven.value());
    CheckFailure.require(order <= 0, () -> values, command());
    if (order < 0) {
      throw new CheckFailure(Verdict.INCONCLUSIVE, values + ", so the solver is wrong", command());
    }
  }
}
