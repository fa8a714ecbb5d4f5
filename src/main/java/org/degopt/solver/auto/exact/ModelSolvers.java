package org.degopt.solver.auto.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.degopt.problem.Claim;
import org.degopt.problem.Search;
import org.degopt.problem.Status;
import org.degopt.solver.BruteForce;
import org.degopt.solver.Workers;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.model.CpSat;
import org.degopt.solver.model.Formulation;
import org.degopt.solver.model.Highs;
import org.degopt.solver.model.LinearModel;
import org.degopt.solver.model.Scip;

/** CP-SAT, HiGHS and SCIP on the tight model of an instance, started from its best solution. */
public record ModelSolvers(Incumbent best) {
  /**
   * Runs CP-SAT afresh each round. It needs time to load a model, so the larger that is, the later
   * and the less.
   */
  public boolean cpSat(long effort, Search search) {
    long size = best.instance().host().size() + Formulation.rankedPairs(best.instance());
    if (Formulation.tooLarge(best.instance()).isPresent()) {
      return false;
    }
    if (800 * effort < Math.max(1, size)) {
      return true;
    }
    Claim claim =
        CpSat.solve(
            this::model,
            effort * Math.min(0.1, 300.0 / size),
            search.withThreads(1).reportingTo(best.listener(Method.CPSAT)));
    best.accept(claim, Method.CPSAT);
    return claim.status() != Status.UNSUPPORTED;
  }

  /**
   * Keeps each thread of a search busy until it is over. The first goes to HiGHS, the third to SCIP
   * and the others to CP-SAT, which takes them all where floating point is too coarse.
   */
  public void toTheEnd(Search search) {
    if (Formulation.tooLarge(best.instance()).isPresent()) {
      return;
    }
    LinearModel model = model();
    if (!model.fitsDoubles()) {
      cpSat(model, search);
      return;
    }
    boolean withScip = search.threads() >= 3;
    int workers = search.threads() - (withScip ? 2 : 1);
    List<Future<Claim>> others = new ArrayList<>();
    if (withScip) {
      others.add(Workers.start(() -> scip(model, search)));
    }
    if (workers > 0) {
      others.add(Workers.start(() -> cpSat(model, search.withThreads(workers))));
    }
    if (highs(model, search).status() == Status.UNSUPPORTED && !withScip) {
      scip(model, search);
    }
    others.forEach(Workers::join);
  }

  /** Stands in for the models on a tiny host. */
  public boolean bruteForce(long effort, Search search) {
    best.accept(new BruteForce().solve(best.instance(), search), Method.BRUTE_FORCE);
    return false;
  }

  private LinearModel model() {
    return LinearModel.tight(best.instance(), best.solution());
  }

  private Claim cpSat(LinearModel model, Search search) {
    Search reporting = search.reportingTo(best.listener(Method.CPSAT));
    return accept(CpSat.solve(() -> model, Double.POSITIVE_INFINITY, reporting), Method.CPSAT);
  }

  /** HiGHS hears of each better solution while it runs. */
  private Claim highs(LinearModel model, Search search) {
    AtomicLong told = new AtomicLong(Long.MIN_VALUE);
    Supplier<Optional<boolean[]>> rival =
        () -> {
          long score = best.score();
          return told.getAndSet(score) < score
              ? Optional.ofNullable(best.solution())
              : Optional.empty();
        };
    return accept(
        Highs.solve(model, rival, search.reportingTo(best.listener(Method.HIGHS))), Method.HIGHS);
  }

  private Claim scip(LinearModel model, Search search) {
    return accept(Scip.solve(() -> model, search), Method.SCIP);
  }

  private Claim accept(Claim claim, Method by) {
    best.accept(claim, by);
    return claim;
  }
}
