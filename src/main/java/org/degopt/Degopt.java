package org.degopt;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.degopt.builtin.BuiltIns;
import org.degopt.crosscheck.CrossCheck;
import org.degopt.formats.host.HostFile;
import org.degopt.formats.host.HostReader;
import org.degopt.formats.host.ReadOptions;
import org.degopt.formats.text.Source;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.degopt.outside.Catalog;
import org.degopt.problem.Instance;
import org.degopt.problem.Judgement;
import org.degopt.problem.Result;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.solver.OnResidual;
import org.degopt.solver.Runner;
import org.degopt.solver.auto.Auto;
import org.degopt.solver.auto.Solvers;
import org.degopt.solver.model.Formulation;
import org.degopt.verify.Verification;
import org.degopt.verify.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Reads hosts, solves instances and cross-checks solvers. {@link Problem} does the same in the
 * terms of the command line, and saves answers. Every method is safe to call concurrently.
 */
public final class Degopt {
  private Degopt() {}

  /**
   * Returns a built-in host, such as {@code K7}, {@code K2,6}, {@code named:petersen} or {@code
   * grid:10,10}.
   *
   * @throws InputException if there is none of that name
   */
  public static Host builtIn(String name) {
    if (!BuiltIns.isBuiltIn(name)) {
      throw new InputException(
          "there is no built-in host '"
              + name
              + "'; write it like K7, K2,6 or named:petersen, or read a file with Degopt.read");
    }
    return HostReader.read(name, ReadOptions.DEFAULT).host();
  }

  /**
   * Reads a graph file in any known format, without its weights. What was merged or dropped is
   * logged.
   *
   * @throws InputException if the file is missing or malformed, or holds several graphs
   */
  public static Host read(Path file) {
    return read(file, Options.NONE);
  }

  /** Reads a graph file under the flags for reading. It gets sides if any flag speaks of them. */
  public static Host read(Path file, Options options) {
    return sided(options, options.only(options.open(file)));
  }

  /**
   * Reads a HOST argument, which is a built-in, a file or "-", as {@link #read(Path, Options)}
   * does.
   */
  public static Host read(String host, Options options) {
    return sided(options, options.only(options.open(host)));
  }

  private static Host sided(Options options, HostFile file) {
    return options.statement.objective().siding(options.notes).apply(file);
  }

  /** Reads a graph file as {@link #read(Path)} does, with a weight for every edge. */
  public static Host readWeighted(Path file) {
    return read(file, Options.of("--weights"));
  }

  /**
   * Returns a solver by the name that the command line takes, such as {@code cpsat} or {@code cbc}.
   * A model solver uses the strong formulation, unless its name ends in {@code :plain}.
   *
   * @throws InputException if there is none of that name
   */
  public static Solver solver(String name) {
    return solver(name, Catalog.STANDARD);
  }

  /**
   * Returns a solver as {@link #solver(String)} does, or one that a file for --external defines.
   */
  public static Solver solver(String name, Path external) {
    return solver(name, Catalog.STANDARD.withFile(external));
  }

  private static Solver solver(String name, Catalog catalog) {
    return new OnResidual(
        catalog.solver(
            name.replaceFirst(":(plain|strong)$", ""),
            name.endsWith(":plain") ? Formulation.PLAIN : Formulation.STRONG));
  }

  /**
   * Checks a subgraph with no solver, and returns its value. The subgraph may come from anywhere.
   *
   * @throws InputException if it is no solution; the message says why
   */
  public static BigDecimal verify(Instance instance, @Nullable Subgraph subgraph) {
    if (subgraph == null) {
      throw new InputException("there is no subgraph to verify; see the status of the result");
    }
    Verification verification = Verifier.verify(instance, subgraph);
    return instance
        .scale()
        .value(
            verification
                .score()
                .orElseThrow(() -> new InputException(String.join("; ", verification.problems()))));
  }

  /**
   * Checks a solution file and its certificate with no solver, as the verify command does. A saved
   * JSON answer needs no options, since it records its own. Those that are given replace them one
   * by one; but any of f, g and weights states the problem anew, and nothing is then taken from the
   * file.
   *
   * @param host a built-in, a file or "-"
   * @param solution a file or "-"
   * @throws InputException if the file cannot be judged. One that is wrong gets a finding.
   */
  public static Finding verify(String host, String solution, Options options) {
    if (host.equals("-") && solution.equals("-")) {
      throw new InputException("the host and the solution cannot both be standard input");
    }
    try (Source source = Source.open(solution, options.standardInput)) {
      return new Submission(source).judge(host, options);
    }
  }

  /** Solves with the fastest exact method, under {@link Settings#DEFAULT}. */
  public static Result solve(Instance instance) {
    return solve(instance, Settings.DEFAULT);
  }

  /** Solves with the fastest exact method. */
  public static Result solve(Instance instance, Settings settings) {
    return solve(instance, new Auto(), settings);
  }

  /** Solves with a given solver, and verifies what it returns. */
  public static Result solve(Instance instance, Solver solver, Settings settings) {
    return Runner.run(new OnResidual(solver).choose(instance), instance, settings);
  }

  /**
   * Cross-checks the built-in solvers and any of the caller's own, which run first, under {@link
   * Settings#DEFAULT}.
   */
  public static Judgement check(Instance instance, Solver... own) {
    return check(instance, Settings.DEFAULT, own);
  }

  /**
   * Cross-checks the built-in solvers and any of the caller's own, which run first. Once two agree,
   * each of the rest gets a few seconds only.
   */
  public static Judgement check(Instance instance, Settings settings, Solver... own) {
    return CrossCheck.runWithGrace(
        instance,
        Stream.concat(Arrays.stream(own), Solvers.distinct(instance, Formulation.STRONG).stream())
            .toList(),
        settings);
  }

  /** Cross-checks the given solvers, one after another, each with the whole time limit. */
  public static Judgement check(Instance instance, List<Solver> solvers, Settings settings) {
    return CrossCheck.run(instance, solvers, settings);
  }
}
