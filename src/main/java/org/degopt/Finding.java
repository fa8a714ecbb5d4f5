package org.degopt;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.degopt.formats.answer.ResultJson;
import org.degopt.formats.answer.SavedStatement;
import org.degopt.formats.text.Json;
import org.degopt.graph.Subgraph;
import org.degopt.verify.Audit;
import org.degopt.verify.Obstacle;
import org.jspecify.annotations.Nullable;

/** What can be established about a saved solution with no solver. It is immutable. */
public final class Finding {
  private final Problem problem;
  private final @Nullable Subgraph subgraph;
  private final Audit audit;
  private final boolean isOpen;

  Finding(Problem problem, @Nullable Subgraph subgraph, Audit audit, boolean isOpen) {
    this.problem = problem;
    this.subgraph = subgraph;
    this.audit = audit;
    this.isOpen = isOpen;
  }

  /** Returns the problem that the file was checked against, with its options. */
  public Problem problem() {
    return problem;
  }

  /** Returns whether nothing that the file says is wrong. */
  public boolean isValid() {
    return audit.isValid();
  }

  /** Returns what is wrong with the file. */
  public List<String> problems() {
    return audit.problems();
  }

  /** Returns the file's edges, if they are a solution. */
  public Optional<Subgraph> subgraph() {
    return value().map(value -> subgraph);
  }

  /** Returns the value of the file's edges, if they are a solution. */
  public Optional<BigDecimal> value() {
    return Optional.ofNullable(audit.value());
  }

  /** Returns the best bound that could be recomputed, unless there is proven to be no solution. */
  public Optional<BigDecimal> bound() {
    return Optional.ofNullable(audit.bound());
  }

  /** Returns whether the file is valid, and its value meets the bound. */
  public boolean isProvenOptimal() {
    return audit.isProvenOptimal();
  }

  /** Returns whether the file is valid, and its certificate rules out every subgraph. */
  public boolean isProvenInfeasible() {
    return audit.isProvenInfeasible();
  }

  /** Returns whether the file has no edges, and a claim that it does not prove. */
  public boolean isOpen() {
    return isOpen;
  }

  /** Returns why there is no solution, in words, if that is proven. */
  public Optional<String> cause() {
    return Optional.ofNullable(audit.cause()).map(Obstacle::sentence);
  }

  /** Returns the line that {@code verify --json} prints. */
  public String toJson() {
    return ResultJson.rounding(Json.document(), problem.instance().scale())
        .put("valid", isValid())
        .put("value", audit.value())
        .put("bound", audit.bound())
        .put("proven_optimal", isProvenOptimal())
        .put("proven_infeasible", isProvenInfeasible())
        .put("cause", cause().orElse(null))
        .put("problems", problems())
        .put("options", SavedStatement.options(problem.options().statement))
        .toString();
  }
}
