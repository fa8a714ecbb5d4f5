package org.degopt.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Certificate;
import org.degopt.problem.Instance;
import org.degopt.problem.Scale;
import org.degopt.proof.Proof;
import org.degopt.proof.ProvenBound;
import org.jspecify.annotations.Nullable;

/**
 * What can be established about a saved answer with no solver, in the user's values.
 *
 * @param value the value of its edges, or null if they are no solution
 * @param bound the best bound that could be recomputed, or null if there is proven to be no
 *     solution
 * @param problems why the answer is not valid; empty if it is
 * @param cause why there is no solution, if that is proven
 */
public record Audit(
    @Nullable BigDecimal value,
    @Nullable BigDecimal bound,
    List<String> problems,
    @Nullable Obstacle cause) {
  public Audit {
    problems = List.copyOf(problems);
  }

  /** Verifies the edges, if there are any, and holds the claimed value and bound against them. */
  public static Audit of(
      Instance instance,
      @Nullable Subgraph subgraph,
      @Nullable BigDecimal claimedValue,
      @Nullable BigDecimal claimedBound,
      Certificate.@Nullable Prices prices,
      List<String> knownProblems) {
    Scale scale = instance.scale();
    BigDecimal bound = BigDecimal.valueOf(instance.ceiling());
    if (instance.hasFixedEdges()) {
      List<BigDecimal> zeros = Collections.nCopies(instance.host().order(), BigDecimal.ZERO);
      bound = bound.min(PriceBound.of(instance, new Certificate.Prices(zeros)));
    }
    if (prices != null) {
      bound = bound.min(PriceBound.of(instance, prices));
    }
    if (subgraph == null) {
      return new Audit(null, scale.value(bound), knownProblems, null);
    }
    Verification verification = Verifier.verify(instance, subgraph);
    List<String> problems = new ArrayList<>(knownProblems);
    problems.addAll(verification.problems());
    if (!problems.isEmpty()) {
      return new Audit(null, scale.value(bound), problems, null);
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
    return new Audit(value, scale.value(bound), problems, null);
  }

  /**
   * Returns this audit with what a certificate proves.
   *
   * @param promised the score that the file says it proves, or null if it says none
   */
  public Audit with(Instance instance, Proof proof, @Nullable BigDecimal promised) {
    Scale scale = instance.scale();
    long checked;
    try {
      checked = Checker.bound(instance, proof);
    } catch (ProofException e) {
      return with("the certificate is refused: " + e.getMessage());
    }
    if (checked == ProvenBound.INFEASIBLE) {
      requireConsistent(value == null);
      return new Audit(null, null, problems, Obstacle.of(instance, proof));
    }
    BigDecimal score = BigDecimal.valueOf(checked);
    requireConsistent(value == null || scale.score(value).compareTo(score) <= 0);
    Audit audit =
        new Audit(
            value,
            scale.value(bound == null ? score : score.min(scale.score(bound))),
            problems,
            null);
    return promised == null || score.compareTo(promised) <= 0
        ? audit
        : audit.with(
            "the certificate proves only the bound "
                + scale.value(score).toPlainString()
                + ", and the file claims more for it");
  }

  /** Returns this audit with one more problem. */
  public Audit with(String problem) {
    return new Audit(
        value, bound, Stream.concat(problems.stream(), Stream.of(problem)).toList(), cause);
  }

  /** Returns this audit with an amount added to its bound. */
  public Audit widened(BigDecimal by) {
    return new Audit(value, bound == null ? null : bound.add(by), problems, cause);
  }

  private static void requireConsistent(boolean consistent) {
    if (!consistent) {
      throw new IllegalStateException("the checker accepted a bound that a solution breaks");
    }
  }

  public boolean isValid() {
    return problems.isEmpty();
  }

  /** Returns whether the answer is valid and meets the recomputed bound. */
  public boolean isProvenOptimal() {
    return isValid() && value != null && bound != null && value.compareTo(bound) == 0;
  }

  /** Returns whether the answer is valid and its certificate shows that there is no solution. */
  public boolean isProvenInfeasible() {
    return isValid() && cause != null;
  }
}
