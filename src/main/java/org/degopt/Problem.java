package org.degopt;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.degopt.formats.answer.SolutionFile;
import org.degopt.formats.host.HostFile;
import org.degopt.formats.objective.Statement;
import org.degopt.formats.text.Source;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.degopt.optima.Listing;
import org.degopt.problem.Instance;
import org.degopt.problem.Result;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.solver.auto.Auto;
import org.degopt.solver.model.Formulation;
import org.degopt.verify.Verification;
import org.degopt.verify.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * An instance with the options that stated it, which its saved answers record. It is immutable, and
 * offers what the commands do with an instance.
 */
public final class Problem {
  private final Instance instance;
  private final Options options;
  private final boolean isStated;

  private Problem(Instance instance, Options options, boolean isStated) {
    this.instance = instance;
    this.options = options;
    this.isStated = isStated;
  }

  /** Makes the problem that some options, with their files loaded, have stated. */
  Problem(Instance instance, Options options) {
    this(instance, options, true);
  }

  /**
   * Reads a HOST argument, which is a built-in, a file or "-", and puts the objective on it.
   *
   * @throws InputException if a file or a flag cannot be used
   */
  public static Problem read(String host, Options options) {
    return stated(options, () -> options.only(options.open(host)));
  }

  /** Reads a file, whatever its name, and puts the objective on it. */
  public static Problem read(Path file, Options options) {
    return stated(options, () -> options.only(options.open(file)));
  }

  /**
   * Puts the objective on a host that needs no reading. Its answers record the objective alone, and
   * it must already have any sides that the objective needs. {@link #read} does both for a file.
   */
  public static Problem of(Host host, Options options) {
    if (!options.statement.reading().flags().isEmpty()) {
      throw new InputException(
          "the host is already read, so the options can only state an objective");
    }
    return stated(options, () -> new HostFile(host, "", 0, 0, List.of(), null, null, List.of()));
  }

  /** Returns the problem of an instance that was built in code. Its answers record no options. */
  public static Problem of(Instance instance) {
    return new Problem(instance, Options.NONE, false);
  }

  /** A mistake in the objective is found before a large host is read. */
  private static Problem stated(Options given, Supplier<HostFile> host) {
    Options options = given.loaded();
    Function<HostFile, Instance> objective = options.statement.compile(options.notes);
    return new Problem(objective.apply(host.get()), options);
  }

  /** Returns the instance. */
  public Instance instance() {
    return instance;
  }

  /** Returns the options, which are none for an instance that was built in code. */
  public Options options() {
    return options;
  }

  /** Solves with the fastest exact method. */
  public Answer solve(Settings settings) {
    return answer(Degopt.solve(instance, settings));
  }

  /** Solves with a given solver. */
  public Answer solve(Solver solver, Settings settings) {
    return answer(Degopt.solve(instance, solver, settings));
  }

  /** Solves with the fastest exact method, and lists at most so many optimal subgraphs. */
  public Answer solveAll(int limit, Settings settings) {
    return solveAll(limit, new Auto(), settings);
  }

  /**
   * Solves with a given solver, and lists at most so many optimal subgraphs in {@link
   * Answer#optima}, all within the one time limit.
   *
   * <p>Rounding can part values that are equal. So where values were rounded, a subgraph within
   * twice the tolerance of the optimum is listed too, and a complete list misses no optimum of the
   * unrounded values. Under the option --decimals, the rounded values are the ones meant.
   *
   * @throws InputException if the limit is below 1, or the host has over 20 million edges
   */
  public Answer solveAll(int limit, Solver solver, Settings settings) {
    BigDecimal tolerance =
        options.arguments().contains("--decimals") ? BigDecimal.ZERO : instance.scale().tolerance();
    long slack = instance.scale().score(tolerance.add(tolerance)).abs().longValue();
    Listing listing = Listing.of(instance, solver, limit, slack, settings);
    return new Answer(this, listing.result(), listing.optima());
  }

  /** Returns the answer for a result on this problem's instance, such as the best of a check. */
  public Answer answer(Result result) {
    return new Answer(this, result, null);
  }

  /**
   * Reads a saved answer, a list of edges or an outside solver's solution, as for {@link
   * Settings#withStart}. It is empty if the file is an answer that found no subgraph.
   *
   * @throws InputException if its edges are no solution of this problem
   */
  public Optional<Subgraph> readSolution(Path file) {
    SolutionFile saved;
    try (Source source = Source.open(file)) {
      saved = new Submission(source).on(this);
    }
    Subgraph subgraph = saved.subgraph();
    Verification verification =
        subgraph == null || !saved.problems().isEmpty()
            ? new Verification(saved.problems(), OptionalLong.empty())
            : Verifier.verify(instance, subgraph);
    if (!verification.isValid()) {
      throw new InputException(file + " is no solution of this problem: " + verification.summary());
    }
    return Optional.ofNullable(subgraph);
  }

  /**
   * Checks a solution file and its certificate against this problem, whatever options it records.
   */
  public Finding verify(Path file) {
    try (Source source = Source.open(file)) {
      Submission submission = new Submission(source);
      return submission.judge(submission.on(this), this);
    }
  }

  /** Returns the model for a solver outside degopt, in the strong formulation. */
  public Model model() {
    return new Model(this, Formulation.STRONG);
  }

  /** Returns the model in the plain formulation. */
  public Model plainModel() {
    return new Model(this, Formulation.PLAIN);
  }

  @Nullable Statement statement() {
    return isStated ? options.statement : null;
  }
}
