package org.degopt.verify;

import static org.degopt.verify.ProofException.require;

import org.degopt.problem.Instance;
import org.degopt.proof.Proof;
import org.degopt.proof.ProvenBound;
import org.degopt.residual.Residual;

/**
 * Computes the bound that a proof shows, exactly and with no solver.
 *
 * <p>Each rule keeps one promise: no solution of the problem that it is given scores above what it
 * returns. docs/certificates.md defines the rules, and states the limits on time and memory.
 */
public final class Checker {
  /** The most rules that may lie on a path from the root of a proof. */
  public static final int MAX_DEPTH = 1000;

  final Work work = new Work();
  private int depth;

  /** How much larger the problems on the path from the root may still be, those of cases aside. */
  private long room;

  private Checker() {}

  /**
   * Returns a score that no solution exceeds, or {@link ProvenBound#INFEASIBLE} if the proof shows
   * that there is none. It is never above the instance's ceiling. If the instance has fixed edges,
   * the proof speaks of its {@link Residual}.
   *
   * @throws ProofException if the proof breaks a rule or a limit
   */
  public static long bound(Instance instance, Proof proof) {
    if (instance.hasFixedEdges()) {
      Instance plain = Residual.of(instance).plain();
      ResidualCheck.require(instance, plain);
      return bound(plain, proof);
    }
    Checker checker = new Checker();
    Problem problem = Problem.of(instance, checker.work);
    checker.room = 10_000_000 + 32 * checker.work.numbers();
    long bound = checker.bound(problem, proof).clamped();
    long leastScore = instance.ceiling() - instance.range();
    return bound < leastScore ? ProvenBound.INFEASIBLE : Math.min(bound, instance.ceiling());
  }

  Score bound(Problem problem, Proof proof) {
    long held = proof instanceof Proof.Cases ? 0 : problem.size();
    depth++;
    room -= held;
    require(depth <= MAX_DEPTH, "limits", "the rules nest more than 1000 deep");
    require(room >= 0, "limits", "the rules nest too deep for a problem of this size");
    work.earn(1);
    work.spend(problem.size());
    Score bound = apply(problem, proof);
    depth--;
    room += held;
    return bound;
  }

  private Score apply(Problem problem, Proof proof) {
    if (proof instanceof Proof.Cases cases) {
      return CasesRule.bound(problem, cases, this);
    }
    Problem settled = problem.settled();
    Score ceiling = settled.ceiling();
    if (ceiling.isNone() || proof instanceof Proof.Ceiling) {
      return ceiling;
    } else if (proof instanceof Proof.Handshake) {
      return ceiling.plus(changeForParity(settled));
    } else if (proof instanceof Proof.Impossible impossible) {
      Score zeroed = bound(problem.zeroed(work), impossible.then());
      return zeroed.isBelow(Score.ZERO) ? Score.NONE : ceiling;
    } else if (proof instanceof Proof.Prices prices) {
      return PricesRule.bound(settled, problem.sizes(), ceiling, prices, this);
    } else if (proof instanceof Proof.Ends ends) {
      return EndsRule.bound(settled, ends, work);
    } else if (proof instanceof Proof.Regions regions) {
      return RegionsRule.bound(settled, regions, this);
    } else if (proof instanceof Proof.Reduce reduce) {
      Score aside = leftAside(ceiling, reduce.limit(), "reduce");
      return aside.max(ReduceRule.bound(settled, reduce, this));
    }
    Proof.Table table = (Proof.Table) proof;
    Score aside = leftAside(ceiling, table.limit(), "table");
    return aside.max(ceiling.plus(TableRule.change(settled, table, work)));
  }

  /** Returns a bound on the solutions that a limit on the loss leaves aside. */
  private static Score leftAside(Score ceiling, long limit, String rule) {
    require(limit >= 0, rule, "the limit is negative");
    return limit == 0 ? Score.NONE : ceiling.minus(Score.of(limit));
  }

  /** Returns the best change to the ceiling with which the degrees have an even sum. */
  private static Score changeForParity(Problem problem) {
    boolean odd = false;
    Score change = Score.NONE;
    for (Row row : problem.rows()) {
      boolean prefersOdd = row.bestEven.isBelow(row.bestOdd);
      odd ^= prefersOdd;
      change = change.max((prefersOdd ? row.bestEven : row.bestOdd).minus(row.best));
    }
    return odd ? change : Score.ZERO;
  }
}
