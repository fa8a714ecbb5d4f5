package org.degopt.solver.auto.state;

import java.util.EnumSet;
import java.util.Set;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Status;
import org.degopt.verify.Verification;
import org.degopt.verify.Verifier;
import org.jspecify.annotations.Nullable;

/** The best solution and bound of one core, which two threads may improve. */
public final class Incumbent {
  private final Instance instance;
  private final Set<Method> methods = EnumSet.noneOf(Method.class);

  /** Every score is the residue plus a multiple of the step. */
  private final long step;

  private final long residue;
  private boolean @Nullable [] solution;
  private volatile long score = Long.MIN_VALUE;
  private volatile long bound;
  private volatile boolean infeasible;

  public Incumbent(Instance instance) {
    this.instance = instance;
    step = instance.step();
    residue = instance.ceiling();
    bound = instance.ceiling();
  }

  public long step() {
    return step;
  }

  /** Returns the best score, if there is a solution. */
  public long score() {
    return score;
  }

  public long bound() {
    return bound;
  }

  public boolean isInfeasible() {
    return infeasible;
  }

  public boolean isSettled() {
    return infeasible || score >= bound;
  }

  public synchronized boolean @Nullable [] solution() {
    return solution;
  }

  public synchronized Set<Method> methods() {
    return EnumSet.copyOf(methods);
  }

  /** Takes a solution, which nobody may change afterwards, if it is feasible and better. */
  public synchronized void offer(boolean[] chosen, Method by) {
    long loss = Scoring.loss(instance, chosen);
    if (loss != Scoring.INFEASIBLE && instance.ceiling() - loss > score) {
      solution = chosen;
      score = instance.ceiling() - loss;
      methods.add(by);
      requireConsistent();
    }
  }

  public synchronized void bound(long claimed, Method by) {
    if (claimed < bound) {
      bound = claimed - Math.floorMod(claimed - residue, step);
      methods.add(by);
      requireConsistent();
    }
  }

  public synchronized void proveInfeasible(Method by) {
    infeasible = true;
    methods.add(by);
    requireConsistent();
  }

  /** A wrong claim about one core could hide in the sum over all of them. */
  private void requireConsistent() {
    if (solution != null && (infeasible || score > bound)) {
      throw new IllegalStateException("a solution contradicts what one of " + methods + " proved");
    }
  }

  /** Takes what a model solver found, once its solution has passed the verifier. */
  public void accept(Claim claim, Method by) {
    if (claim.status() == Status.INFEASIBLE) {
      proveInfeasible(by);
    }
    if (claim.subgraph() != null) {
      Verification verified = Verifier.verify(instance, claim.subgraph());
      if (!verified.isValid()
          || (claim.status() == Status.OPTIMAL
              && verified.score().orElseThrow() != claim.bound())) {
        throw new IllegalStateException(by + " returned a solution that fails verification");
      }
      offer(Scoring.of(instance.host().graph(), claim.subgraph()), by);
    }
    bound(claim.bound(), by);
  }
}
