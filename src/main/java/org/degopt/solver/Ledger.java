package org.degopt.solver;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Claim;
import org.degopt.problem.Gap;
import org.degopt.problem.Instance;
import org.degopt.problem.Progress;
import org.degopt.problem.Result;
import org.degopt.problem.Search;
import org.degopt.problem.Settings;
import org.degopt.problem.Status;
import org.degopt.problem.Stop;
import org.degopt.proof.ProvenBound;
import org.degopt.verify.Checker;
import org.degopt.verify.ProofException;
import org.degopt.verify.Verification;
import org.degopt.verify.Verifier;
import org.jspecify.annotations.Nullable;

/** The best verified subgraph and the best bound of one run, and any lie that the solver told. */
final class Ledger implements Search.Listener {
  private final long started = System.nanoTime();
  private final String solver;
  private final Instance instance;
  private final Settings settings;
  private final Map<String, Double> secondsByMethod = new HashMap<>();
  private @Nullable Subgraph best;
  private long score;
  private long bound;
  private @Nullable String fault;
  private boolean closed;
  private volatile boolean closeEnough;

  /** Opens with the caller's start, against which the solver's claims are then held too. */
  Ledger(String solver, Instance instance, Settings settings) {
    this.solver = solver;
    this.instance = instance;
    this.settings = settings;
    bound = instance.ceiling();
    Subgraph start = settings.start();
    if (start != null && enter(start, "start").isEmpty()) {
      throw new InputException(
          "the start is no solution: " + Verifier.verify(instance, start).summary());
    }
  }

  /** Returns whether the value and the bound have come within the caller's gap. */
  boolean isCloseEnough() {
    return closeEnough;
  }

  @Override
  public void found(Subgraph subgraph) {
    found(subgraph, solver);
  }

  @Override
  public synchronized void found(Subgraph subgraph, String method) {
    if (!closed) {
      enter(subgraph, method);
    }
  }

  @Override
  public void bounded(long claimed) {
    bounded(claimed, solver);
  }

  @Override
  public synchronized void bounded(long claimed, String method) {
    if (!closed && claimed < bound) {
      bound = claimed;
      publish(method);
    }
  }

  @Override
  public synchronized void spent(String method, double seconds) {
    secondsByMethod.merge(method, seconds, Double::sum);
  }

  /**
   * Tests the solver's last word against all that it reported, checks its certificate, and ends the
   * run.
   */
  synchronized Result close(Claim claim, Stop stop) {
    OptionalLong last =
        claim.subgraph() == null ? OptionalLong.empty() : enter(claim.subgraph(), solver);
    bounded(claim.bound());
    if (fault == null) {
      fault = contradiction(claim, last);
    }
    if (fault != null) {
      return fail(stop == Stop.MEMORY_LIMIT ? Stop.FINISHED : stop, fault);
    }
    if (claim.status() == Status.ERROR) {
      return fail(stop == Stop.KILLED ? stop : Stop.CRASHED, claim.message());
    }
    ProvenBound proven = claim.proven();
    if (proven == null) {
      return result(claim, stop, null);
    }
    try {
      return certify(claim, stop, proven);
    } catch (ProofException e) {
      return fail(Stop.CRASHED, "gave a certificate that was refused: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      return result(claim, Stop.MEMORY_LIMIT, null);
    }
  }

  /** A certificate that falls short of its promise is a fault of the program, like a crash. */
  private Result certify(Claim claim, Stop stop, ProvenBound proven) {
    double before = seconds();
    long checked = Checker.bound(instance, proven.proof());
    spent("checker", seconds() - before);
    String gave = "gave a certificate of " + statement(checked);
    if (checked > proven.bound()) {
      return fail(Stop.CRASHED, gave + " for one of " + statement(proven.bound()));
    }
    if (best != null && score > checked) {
      return fail(Stop.CRASHED, gave + " but found a subgraph of value " + shown(score));
    }
    if (checked != ProvenBound.INFEASIBLE) {
      bounded(checked);
    }
    return result(claim, stop, new ProvenBound(checked, proven.proof()));
  }

  private Result result(Claim claim, Stop stop, @Nullable ProvenBound checked) {
    closed = true;
    boolean provenEmpty = checked != null && checked.bound() == ProvenBound.INFEASIBLE;
    if (claim.status() == Status.UNSUPPORTED) {
      best = null;
    }
    Status status = provenEmpty ? Status.INFEASIBLE : status(claim);
    return new Result(
        solver,
        status,
        stop == Stop.GAP && status.isProof() ? Stop.FINISHED : stop,
        value(),
        status == Status.INFEASIBLE || status == Status.UNSUPPORTED
            ? null
            : instance.scale().value(bound),
        best,
        seconds(),
        claim.methods().isEmpty() ? List.of(solver) : claim.methods(),
        claim.certificate(),
        claim.message(),
        checked == null ? null : checked.proof(),
        checked == null || provenEmpty ? null : instance.scale().value(checked.bound()),
        provenEmpty || (checked != null && best != null && checked.bound() == score),
        secondsByMethod);
  }

  private Status status(Claim claim) {
    if (best != null) {
      return score == bound ? Status.OPTIMAL : Status.FEASIBLE;
    }
    return claim.status() == Status.INFEASIBLE || claim.status() == Status.UNSUPPORTED
        ? claim.status()
        : Status.UNKNOWN;
  }

  synchronized Result fail(Stop stop, String message) {
    closed = true;
    return new Result(
        solver, Status.ERROR, stop, null, null, null, seconds(), List.of(solver), null, message);
  }

  private OptionalLong enter(Subgraph subgraph, String method) {
    Verification verification = Verifier.verify(instance, subgraph);
    if (!verification.isValid()) {
      fault = "returned an invalid subgraph: " + verification.problems().get(0);
    } else if (best == null || verification.score().orElseThrow() > score) {
      best = subgraph;
      score = verification.score().orElseThrow();
      publish(method);
    }
    return verification.score();
  }

  private @Nullable String contradiction(Claim claim, OptionalLong last) {
    if (best == null) {
      return null;
    }
    if (claim.status() == Status.INFEASIBLE) {
      return "claimed infeasibility "
          + (isStart() ? "but the start has the" : "after finding a subgraph of")
          + " value "
          + shown(score);
    }
    if (claim.status() == Status.OPTIMAL && last.orElseThrow() != claim.bound()) {
      return "claimed the optimum "
          + shown(claim.bound())
          + " for a subgraph of value "
          + shown(last.orElseThrow());
    }
    return score > bound
        ? "claimed the bound "
            + shown(bound)
            + (isStart() ? " but the start has the" : " but found a subgraph of")
            + " value "
            + shown(score)
        : null;
  }

  private boolean isStart() {
    return best != null && best.equals(settings.start());
  }

  private void publish(String method) {
    BigDecimal value = value();
    BigDecimal limit = instance.scale().value(bound);
    Gap gap = settings.gap();
    // Once they meet, only a certificate is left to wait for.
    if (gap != null && value != null && !(score == bound && settings.certify())) {
      closeEnough = gap.covers(value, limit);
    }
    settings.observer().accept(new Progress(solver, seconds(), value, limit, method));
  }

  private @Nullable BigDecimal value() {
    return best == null ? null : instance.scale().value(score);
  }

  private String statement(long proven) {
    return proven == ProvenBound.INFEASIBLE ? "infeasibility" : "the bound " + shown(proven);
  }

  private String shown(long claimed) {
    return instance.scale().value(claimed).toPlainString();
  }

  private double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }
}
