package org.degopt.solver.auto.branch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.degopt.problem.Search;
import org.degopt.proof.Proof.Quantity;

/**
 * Chooses the split that lowers the bound most in both of its cases. It tries a split on the linear
 * program when that first comes up, and afterwards goes by what it gained then.
 */
final class Splitter {
  /** How many splits in a row may be tried that are no better than the best. */
  private static final int PATIENCE = 8;

  /** The total falls of the bound in each case, per share of the point that was moved. */
  private record History(double down, double up, int trials) {
    History plus(History other) {
      return new History(down + other.down, up + other.up, trials + other.trials);
    }
  }

  private final double step;
  private final int mostTrials;
  private final Map<Split, History> histories = new HashMap<>();
  private History overall;

  /** Takes the distance between scores, and how many splits one choice may try. */
  Splitter(long step, int mostTrials) {
    this.mostTrials = mostTrials;
    this.step = (double) step;
    overall = new History(this.step, this.step, 1);
  }

  /**
   * Returns a split that cuts off an optimum, unless that is a subgraph.
   *
   * @param gap a fall of the bound that closes a case
   */
  Optional<Split> choose(
      LinearRelaxation relaxation,
      Subproblem subproblem,
      LinearRelaxation.Optimum optimum,
      double gap,
      Search search) {
    List<Candidate> candidates = Candidate.at(subproblem, optimum.point());
    candidates.sort(Comparator.comparingDouble(candidate -> -promise(candidate, gap)));
    Optional<Split> best = Optional.empty();
    double most = -1;
    int failures = 0;
    int trials = 0;
    for (Candidate candidate : candidates) {
      double merit = promise(candidate, gap);
      if (candidates.size() > 1
          && !histories.containsKey(candidate.split())
          && trials++ < mostTrials) {
        double down =
            fall(relaxation, subproblem.within(candidate.split(), false), optimum, gap, search);
        double up =
            fall(relaxation, subproblem.within(candidate.split(), true), optimum, gap, search);
        History trial = new History(down / candidate.above(), up / (1 - candidate.above()), 1);
        histories.put(candidate.split(), trial);
        overall = overall.plus(trial);
        merit = merit(down, up, gap);
      }
      if (merit > most) {
        most = merit;
        best = Optional.of(candidate.split());
        failures = 0;
      }
      if (++failures > PATIENCE || most >= merit(gap, gap, gap) || search.isOver()) {
        break;
      }
    }
    return best;
  }

  /** Returns a split of the least or greatest degree of a ranking, if its score is in doubt. */
  static Optional<Split> ofRankings(Subproblem subproblem) {
    for (Subproblem.Extreme extreme : subproblem.extremes()) {
      if (Arrays.stream(extreme.residuals()).distinct().count() > 1) {
        int middle = extreme.low() + (extreme.residuals().length - 1) / 2;
        return Optional.of(new Split(extreme.quantity(), extreme.ranking(), middle));
      }
    }
    return Optional.empty();
  }

  /** Returns some split, unless everything is decided. */
  static Optional<Split> any(Subproblem subproblem) {
    Terms terms = subproblem.terms();
    return halve(subproblem, Quantity.DEGREE, terms.graph().order())
        .or(() -> halve(subproblem, Quantity.EDGE, terms.graph().size()))
        .or(() -> halve(subproblem, Quantity.SIZE, terms.instance().limitsEdgeCount() ? 1 : 0));
  }

  private static Optional<Split> halve(Subproblem subproblem, Quantity quantity, int subjects) {
    for (int i = 0; i < subjects; i++) {
      if (subproblem.isOpen(quantity, i)) {
        int middle = (subproblem.low(quantity, i) + subproblem.high(quantity, i)) >>> 1;
        return Optional.of(new Split(quantity, i, middle));
      }
    }
    return Optional.empty();
  }

  private static double fall(
      LinearRelaxation relaxation,
      Subproblem narrower,
      LinearRelaxation.Optimum from,
      double gap,
      Search search) {
    return Math.max(0, Math.min(gap, from.value() - relaxation.estimate(narrower, search)));
  }

  private double promise(Candidate candidate, double gap) {
    History history = histories.getOrDefault(candidate.split(), overall);
    return merit(
        history.down / history.trials * candidate.above(),
        history.up / history.trials * (1 - candidate.above()),
        gap);
  }

  private double merit(double down, double up, double gap) {
    double least = 1e-3 * step;
    return (least + Math.min(gap, down)) * (least + Math.min(gap, up));
  }
}
