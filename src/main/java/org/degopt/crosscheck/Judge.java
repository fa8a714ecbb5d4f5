package org.degopt.crosscheck;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.degopt.problem.Confirmation;
import org.degopt.problem.Judgement;
import org.degopt.problem.Judgement.Refutation;
import org.degopt.problem.Result;
import org.degopt.problem.Status;
import org.degopt.problem.Verdict;
import org.jspecify.annotations.Nullable;

/** Gives the verdict on verified results for one instance. Only a solution can break a claim. */
public final class Judge {
  private Judge() {}

  public static Judgement judge(List<Result> runs, boolean minimize) {
    Comparator<BigDecimal> order = minimize ? Comparator.reverseOrder() : Comparator.naturalOrder();
    Result best =
        runs.stream()
            .filter(run -> run.value() != null)
            .max(Comparator.comparing(Result::value, order).thenComparing(Result::isCertified))
            .orElse(null);
    List<Refutation> refutations = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Result run = runs.get(i);
      String fault =
          run.isInvalid() ? run.message() : best == null ? null : brokenClaim(run, best, order);
      if (fault != null) {
        refutations.add(new Refutation(i, run.solver() + " " + fault));
      }
    }
    if (!refutations.isEmpty()) {
      return new Judgement(Verdict.REFUTED, runs, best, refutations);
    }
    List<Confirmation> confirmedBy = new ArrayList<>();
    if (runs.stream().anyMatch(Result::isCertified)) {
      confirmedBy.add(Confirmation.CERTIFICATE);
    }
    if (hasIndependentProofs(runs)) {
      confirmedBy.add(Confirmation.SOLVERS);
    }
    Verdict verdict = confirmedBy.isEmpty() ? Verdict.INCONCLUSIVE : Verdict.CONFIRMED;
    return new Judgement(verdict, runs, best, refutations, confirmedBy);
  }

  private static @Nullable String brokenClaim(
      Result run, Result best, Comparator<BigDecimal> order) {
    BigDecimal value = requireNonNull(best.value());
    String but = ", but " + best.solver() + " found a subgraph of value " + value.toPlainString();
    if (run.status() == Status.INFEASIBLE) {
      return "claimed infeasibility" + but;
    }
    if (run.bound() == null || order.compare(value, run.bound()) <= 0) {
      return null;
    }
    return (run.status() == Status.OPTIMAL ? "claimed the optimum " : "claimed the bound ")
        + run.bound().toPlainString()
        + but;
  }

  /** Proofs that no solution breaks all agree, so two that share no method are enough. */
  private static boolean hasIndependentProofs(List<Result> runs) {
    List<List<String>> proofs =
        runs.stream().filter(run -> run.status().isProof()).map(Result::methods).toList();
    return proofs.stream()
        .anyMatch(one -> proofs.stream().anyMatch(other -> Collections.disjoint(one, other)));
  }
}
