package org.degopt.solver.auto.improve;

import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Technique;

/** A source of fresh subgraphs for local search to polish, which drops out once it stops paying. */
public final class Restarts implements Technique {
  private final LocalSearch local;
  private final Technique repair;
  private final Method method;
  private final BiFunction<Long, Search, boolean[]> proposal;
  private int credit;

  private Restarts(
      LocalSearch local,
      Technique repair,
      Method method,
      int credit,
      BiFunction<Long, Search, boolean[]> proposal) {
    this.local = local;
    this.repair = repair;
    this.method = method;
    this.credit = credit;
    this.proposal = proposal;
  }

  public static Technique byPairing(LocalSearch local, Technique repair, long seed) {
    Instance instance = local.reduced().instance();
    return ShortfallPairing.of(instance, local.state().solution(), local.leastLoss(), seed)
        .<Technique>map(
            pairing ->
                new Restarts(
                    local,
                    repair,
                    Method.PAIRING,
                    4,
                    (effort, search) -> pairing.run(24 * effort * instance.host().size(), search)))
        .orElse(Technique.NONE);
  }

  public static Technique byBeliefs(LocalSearch local, Technique repair, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return new Restarts(
        local,
        repair,
        Method.MESSAGES,
        1,
        (effort, search) ->
            BeliefPropagation.run(
                local.reduced().instance(), local.leastLoss(), 100 * effort, random, search));
  }

  @Override
  public boolean advance(long effort, Search search) {
    WorkingSubgraph state = local.state();
    long violation = state.violation();
    if (effort < 2 && violation == 0) {
      return true;
    }
    boolean[] before = state.solution();
    long loss = state.softLoss();
    state.moveTo(proposal.apply(effort, search));
    local.walk(method, search);
    repair.advance(effort, search);
    if (state.violation() < violation
        || (state.violation() == violation && state.softLoss() < loss)) {
      credit++;
    } else {
      credit--;
      state.moveTo(before);
    }
    return credit > 0;
  }
}
