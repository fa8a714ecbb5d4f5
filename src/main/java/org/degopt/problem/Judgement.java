package org.degopt.problem;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The immutable outcome of a cross-check.
 *
 * @param verdict what the runs show together
 * @param runs the result of each solver
 * @param best the run with the best verified solution, if any found one
 * @param refutations the claims that were broken
 */
public record Judgement(
    Verdict verdict, List<Result> runs, @Nullable Result best, List<Refutation> refutations) {
  /**
   * A broken claim.
   *
   * @param run the position of the run that made it
   * @param reason a sentence that names the solver, its claim and what breaks it
   */
  public record Refutation(int run, String reason) {}

  /** Keeps unmodifiable copies. */
  public Judgement {
    runs = List.copyOf(runs);
    refutations = List.copyOf(refutations);
  }

  /** Returns the best verified value, which is the optimum if the verdict is confirmed. */
  public @Nullable BigDecimal value() {
    return best == null ? null : best.value();
  }
}
