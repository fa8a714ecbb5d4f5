package org.degopt.outside;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.degopt.export.Target;
import org.degopt.formats.text.Source;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Scale;
import org.degopt.problem.Status;
import org.jspecify.annotations.Nullable;

/** What a solver's solution file says about an exported model. Nothing in it is verified. */
public final class SolverAnswer {
  /** No solver prints fewer than six digits. */
  private static final BigDecimal PRINTING = new BigDecimal("1e-5");

  private final Status status;
  private final @Nullable BigDecimal objective;
  private final Assignment values;
  private final List<Target> models;

  /**
   * Makes an answer.
   *
   * @param models the formats that its model may have had
   */
  SolverAnswer(
      Status status, @Nullable BigDecimal objective, Assignment values, List<Target> models) {
    // A solver that is stopped may print the point of its relaxation.
    this.status = status == Status.FEASIBLE && !values.isIntegral() ? Status.UNKNOWN : status;
    this.objective = objective;
    this.values = values;
    this.models = models;
  }

  /** Makes an answer to a model in LP or MPS. */
  SolverAnswer(Status status, @Nullable BigDecimal objective, Assignment values) {
    this(status, objective, values, List.of(Target.LP, Target.MPS));
  }

  /** Returns an answer that has no solution. */
  static SolverAnswer bare(Status status) {
    return new SolverAnswer(status, null, new Assignment());
  }

  /**
   * Reads a source if it opens like a solver's solution file, and otherwise consumes none of it.
   *
   * @throws InputException if it opens like one and is malformed
   */
  public static Optional<SolverAnswer> recognize(Source source) {
    return source.located(
        () -> {
          Source.Head head = source.head();
          return Arrays.stream(SolutionFormat.values())
              .filter(format -> format.opens(head))
              .findFirst()
              .map(format -> format.read(source));
        });
  }

  /** Returns what the solver says that it knows. */
  public Status status() {
    return status;
  }

  boolean hasSolution() {
    return status == Status.OPTIMAL || status == Status.FEASIBLE;
  }

  /**
   * Returns the chosen edges of the host that was exported.
   *
   * @throws InputException if the file holds no solution in integers
   */
  public Subgraph subgraph(Host host) {
    if (!hasSolution()) {
      throw new InputException(
          status == Status.INFEASIBLE
              ? "the solver found the model infeasible, so there are no edges to check"
              : "the solver stopped with no solution in integers, so there are no edges to check");
    }
    return values.subgraph(host);
  }

  /**
   * Returns a complaint if the printed objective cannot stand for the value of the edges. Short of
   * an optimum it may be worse, since the model's other variables need not be at their best.
   */
  public Optional<String> objection(Scale scale, BigDecimal value) {
    boolean plausible =
        models.stream()
            .map(model -> otherValue(model, scale, value, PRINTING))
            .anyMatch(
                other ->
                    other.isEmpty()
                        || (status != Status.OPTIMAL
                            && scale.score(other.get()).compareTo(scale.score(value)) < 0));
    return plausible
        ? Optional.empty()
        : Optional.of(
            "the solver printed the objective "
                + objective
                + ", but its edges have the value "
                + value.toPlainString());
  }

  /** Returns the printed value, if neither a tolerance nor rounding can make it the true one. */
  Optional<BigDecimal> otherValue(
      Target model, Scale scale, BigDecimal value, BigDecimal tolerance) {
    BigDecimal allowed = tolerance.add(value.abs().multiply(PRINTING));
    return Optional.ofNullable(objective)
        .map(printed -> model.value(printed, scale))
        .filter(printed -> printed.subtract(value).abs().compareTo(allowed) > 0);
  }
}
