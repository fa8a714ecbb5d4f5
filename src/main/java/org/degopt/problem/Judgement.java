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
 * @param confirmedBy each kind of confirmation that there is; empty unless the verdict is confirmed
 */
public record Judgement(
    Verdict verdict,
    List<Result> runs,
    @Nullable Result best,
    List<Refutation> refutations,
    List<Confirmation> confirmedBy) {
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
    confirmedBy = List.copyOf(confirmedBy);
  }

  /** Makes a judgement that rests on no certificate. */
  public Judgement(
      Verdict verdict, List<Result> runs, @Nullable Result best, List<Refutation> refutations) {
    this(
        verdict,
        runs,
        best,
        refutations,
        verdict == Verdict.CONFIRMED ? List.of(Confirmation.SOLVERS) : List.of());
  }

  /** Returns the best verified value, which is the optimum if the verdict is confirmed. */
  public @Nullable BigDecimal value() {
    return best == null ? null : best.value();
  }
}
