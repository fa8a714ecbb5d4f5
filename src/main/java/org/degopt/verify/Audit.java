package org.degopt.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Certificate;
import org.degopt.problem.Instance;
import org.degopt.problem.Scale;
import org.jspecify.annotations.Nullable;

/**
 * What can be established about a saved answer with no solver, in the user's values.
 *
 * @param value the value of its edges, or null if they are no solution
 * @param bound the best bound that could be recomputed
 * @param problems why the answer is not valid; empty if it is
 */
public record Audit(@Nullable BigDecimal value, BigDecimal bound, List<String> problems) {
  public Audit {
    problems = List.copyOf(problems);
  }

  /** Verifies the edges, and holds the claimed value and bound against them. */
  public static Audit of(
      Instance instance,
      Subgraph subgraph,
      @Nullable BigDecimal claimedValue,
      @Nullable BigDecimal claimedBound,
      Certificate.@Nullable Prices prices,
      List<String> knownProblems) {
    Scale scale = instance.scale();
    BigDecimal bound = BigDecimal.valueOf(instance.ceiling());
    if (prices != null) {
      bound = bound.min(PriceBound.of(instance, prices));
    }
    Verification verification = Verifier.verify(instance, subgraph);
    List<String> problems = new ArrayList<>(knownProblems);
    problems.addAll(verification.problems());
    if (!problems.isEmpty()) {
      return new Audit(null, scale.value(bound), problems);
    }
    BigDecimal score = BigDecimal.valueOf(verification.score().orElseThrow());
    BigDecimal value = scale.value(score);
    if (claimedValue != null && claimedValue.compareTo(value) != 0) {
      problems.add(
          "the file claims the value "
              + claimedValue.toPlainString()
              + ", but its edges give "
              + value.toPlainString());
    }
    if (claimedBound != null && scale.score(claimedBound).compareTo(score) < 0) {
      problems.add(
          "the file claims the bound "
              + claimedBound.toPlainString()
              + ", but its edges give "
              + value.toPlainString());
    }
    return new Audit(value, scale.value(bound), problems);
  }

  public boolean isValid() {
    return problems.isEmpty();
  }

  /** Returns whether the answer is valid and meets the recomputed bound. */
  public boolean isProvenOptimal() {
    return isValid() && value != null && value.compareTo(bound) == 0;
  }
}
