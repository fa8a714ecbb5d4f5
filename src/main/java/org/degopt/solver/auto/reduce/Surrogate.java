package org.degopt.solver.auto.reduce;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Technique;
import org.jspecify.annotations.Nullable;

/**
 * A simpler instance on the same edges, which stands in for another. It allows every solution of
 * the original and scores none too low, so its bounds hold there, and its solutions are worth a
 * try.
 */
public final class Surrogate implements Technique {
  private final Incumbent original;
  private final Incumbent own;
  private final LongUnaryOperator bound;
  private final Technique work;
  private boolean @Nullable [] passed;

  /**
   * @param bound turns a bound on the simpler instance into one on the original
   */
  Surrogate(
      Incumbent original,
      Instance simpler,
      LongUnaryOperator bound,
      Function<Incumbent, Technique> plan) {
    this.original = original;
    this.bound = bound;
    own = new Incumbent(simpler, false);
    own.onImprovement(this::passUp);
    work = Technique.lazily(() -> plan.apply(own)).catchingUp();
  }

  @Override
  public boolean advance(long effort, Search search) {
    boolean[] known = original.solution();
    if (known != null) {
      own.credit(original.methods());
      own.offer(known, original.finder());
    }
    boolean more = work.advance(effort, search);
    passUp();
    return more;
  }

  Incumbent best() {
    return own;
  }

  private synchronized void passUp() {
    original.credit(own.methods());
    if (own.isInfeasible()) {
      original.declareInfeasible(Method.PRESOLVE);
      return;
    }
    boolean[] solution = own.solution();
    if (solution != null && !Arrays.equals(solution, passed)) {
      passed = solution;
      original.suggest(solution, own.finder());
    }
    original.bound(bound.applyAsLong(own.bound()), own.bounder());
  }
}
