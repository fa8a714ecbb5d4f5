package org.degopt.solver.auto.state;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Certificate;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.problem.Status;
import org.degopt.proof.Proof;
import org.degopt.proof.ProvenBound;
import org.degopt.verify.Verification;
import org.degopt.verify.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * What is known about one instance: its best solution, its best bound, and the best bound that has
 * a proof. Two threads may improve them.
 */
public final class Incumbent {
  /** Most proofs are bettered before anyone asks, so they are written only on demand. */
  public record Evidence(long bound, Supplier<Proof> proof) {
    /** Proves nothing. */
    public static final Evidence NONE = new Evidence(Claim.NO_BOUND, () -> Proof.CEILING);

    public Evidence orBetter(Evidence other) {
      return other.bound < bound ? other : this;
    }
  }

  private final Instance instance;
  private final boolean certifying;
  private final Set<Method> methods = EnumSet.noneOf(Method.class);

  private final Lattice lattice;
  private boolean @Nullable [] solution;
  private boolean @Nullable [] suggestion;
  private volatile double @Nullable [] fractional;
  private volatile long score = Long.MIN_VALUE;
  private volatile long bound;
  private volatile boolean infeasible;
  private volatile Evidence evidence;
  private volatile @Nullable Supplier<Certificate> certificate;
  private volatile Method finder = Method.PRESOLVE;
  private volatile Method bounder = Method.PRESOLVE;
  private volatile Runnable observer = () -> {};

  /** If it is certifying, it counts as settled only with a proof. */
  public Incumbent(Instance instance, boolean certifying) {
    this.instance = instance;
    this.certifying = certifying;
    evidence = new Evidence(instance.ceiling(), () -> Proof.CEILING);
    lattice = Lattice.of(instance);
    bound = instance.ceiling();
  }

  /** Has an action run after each improvement, on the thread that made it. */
  public void onImprovement(Runnable action) {
    observer = action;
  }

  /** Has a listener told of each improvement, and of the method that made it. */
  public void reportTo(Search.Listener listener) {
    AtomicLong reported = new AtomicLong(Long.MIN_VALUE);
    onImprovement(
        () -> {
          boolean[] chosen = reported.getAndSet(score) < score ? solution() : null;
          if (chosen != null) {
            listener.found(instance.host().graph().subgraph(e -> chosen[e]), finder.toString());
          }
          listener.bounded(bound, bounder.toString());
        });
  }

  public Instance instance() {
    return instance;
  }

  /** Every score is the ceiling less a multiple of this. */
  public long step() {
    return lattice.step();
  }

  /** Returns the least difference between two scores, which is one step or two. */
  public long spacing() {
    return lattice.spacing();
  }

  /**
   * Returns the greatest multiple of the step that, as a bound, shows the solution to be optimal.
   */
  public long cutoff() {
    return score + (score == Long.MIN_VALUE ? 0 : spacing() - step());
  }

  /** Returns the best score, or the least long if there is no solution. */
  public long score() {
    return score;
  }

  public long bound() {
    return bound;
  }

  /** Returns the method that found the solution. */
  public Method finder() {
    return finder;
  }

  /** Returns the method that found the bound. */
  public Method bounder() {
    return bounder;
  }

  public boolean isInfeasible() {
    return infeasible;
  }

  public boolean isCertifying() {
    return certifying;
  }

  public Evidence evidence() {
    return evidence;
  }

  /** Returns whether the optimum, or that there is none, is known. */
  public boolean isSolved() {
    return infeasible || score >= bound;
  }

  /** Returns whether there is nothing left to do. */
  public boolean isSettled() {
    return certifying ? score >= evidence.bound : isSolved();
  }

  public synchronized boolean @Nullable [] solution() {
    return solution;
  }

  /**
   * Returns where a local search should start: the last suggestion, else the solution, else no
   * edges.
   */
  public synchronized boolean[] start() {
    return suggestion != null
        ? suggestion
        : solution != null ? solution : new boolean[instance.host().graph().size()];
  }

  public synchronized Set<Method> methods() {
    return EnumSet.copyOf(methods);
  }

  /** Records methods that the answer rests on, though they gave it nothing themselves. */
  public synchronized void credit(Collection<Method> used) {
    methods.addAll(used);
  }

  /** Takes edges, which nobody may change afterwards, if they are a solution and a better one. */
  public void offer(boolean[] chosen, Method by) {
    long loss = Scoring.loss(instance, chosen);
    synchronized (this) {
      if (loss == Scoring.INFEASIBLE || instance.ceiling() - loss <= score) {
        return;
      }
      solution = chosen;
      score = instance.ceiling() - loss;
      finder = by;
      record(by);
    }
    observer.run();
  }

  /** Offers any edges, and those of their differences from the solution that improve it. */
  public void graft(boolean[] chosen, Method by) {
    boolean[] known = solution();
    if (known != null) {
      boolean[] grafted = known.clone();
      Difference.between(instance, known, chosen).stream()
          .filter(piece -> piece.allowed() && piece.gain() > 0)
          .forEach(piece -> piece.flipIn(grafted));
      offer(grafted, by);
    }
    offer(chosen, by);
  }

  /** Offers edges that are worth repairing even if they are no solution. */
  public void suggest(boolean[] chosen, Method by) {
    synchronized (this) {
      suggestion = chosen;
    }
    offer(chosen, by);
  }

  /** Takes how much of each edge a linear program chose. */
  public void guide(double[] edges) {
    double[] before = fractional == null ? edges : fractional;
    double[] mean = new double[edges.length];
    Arrays.setAll(mean, e -> (before[e] + edges[e]) / 2);
    fractional = mean;
  }

  /** Returns a moving average of those, if there were any. */
  public double @Nullable [] guidance() {
    return fractional;
  }

  /** Takes a bound that comes with no proof. */
  public void bound(long claimed, Method by) {
    synchronized (this) {
      if (claimed >= bound) {
        return;
      }
      bound = lattice.floor(claimed);
      bounder = by;
      record(by);
    }
    observer.run();
  }

  /**
   * Takes a bound, or {@link ProvenBound#INFEASIBLE}, with its proof. A bound is rounded down to a
   * score that can occur, just as the rule of prices does.
   */
  public void prove(long claimed, Supplier<Proof> proof, Method by) {
    if (claimed > instance.ceiling()) {
      return;
    }
    boolean empty = claimed == ProvenBound.INFEASIBLE;
    long proven = empty ? claimed : lattice.floor(claimed);
    synchronized (this) {
      if (proven >= evidence.bound) {
        return;
      }
      evidence = new Evidence(proven, empty ? proof : () -> lattice.floor(claimed, proof.get()));
      infeasible |= empty;
      bounder = proven < bound ? by : bounder;
      bound = infeasible ? bound : Math.min(bound, proven);
      record(by);
    }
    observer.run();
  }

  /** Takes a proof that there is no solution, with the vertices in conflict if they are known. */
  public void proveInfeasible(Supplier<Proof> proof, List<Integer> conflict, Method by) {
    if (!conflict.isEmpty()) {
      support(() -> new Certificate.Conflict(conflict));
    }
    prove(ProvenBound.INFEASIBLE, proof, by);
  }

  /** Takes the word of a method that there is no solution. */
  public void declareInfeasible(Method by) {
    synchronized (this) {
      infeasible = true;
      record(by);
    }
    observer.run();
  }

  /** Takes the prices or the conflict that go with the answer, apart from its proof. */
  public void support(Supplier<Certificate> given) {
    certificate = given;
  }

  /** A wrong claim about one part could hide in the sum over all of them. */
  private void record(Method by) {
    methods.add(by);
    if (solution != null && (infeasible || score > bound)) {
      throw new IllegalStateException("a solution contradicts what one of " + methods + " proved");
    }
  }

  /** Takes what another solver claims, once its solution has passed the verifier. */
  public void accept(Claim claim, Method by) {
    if (claim.status() == Status.INFEASIBLE) {
      declareInfeasible(by);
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

  /** Returns a listener that takes what another solver reports while it runs. */
  public Search.Listener listener(Method by) {
    return new Search.Listener() {
      @Override
      public void found(Subgraph subgraph) {
        accept(Claim.feasible(subgraph, Claim.NO_BOUND), by);
      }

      @Override
      public void bounded(long claimed) {
        bound(claimed, by);
      }
    };
  }

  /** Returns all that is known, as a solver says it. */
  public synchronized Claim claim() {
    boolean[] chosen = solution;
    Subgraph subgraph = chosen == null ? null : instance.host().graph().subgraph(e -> chosen[e]);
    Claim claim =
        infeasible
            ? Claim.infeasible()
            : subgraph == null
                ? Claim.unknown(bound)
                : score == bound ? Claim.optimal(subgraph, bound) : Claim.feasible(subgraph, bound);
    Certificate given = certificate == null ? null : certificate.get();
    return claim
        .by(methods.stream().map(Method::toString).toList())
        .with(infeasible == given instanceof Certificate.Conflict ? given : null)
        .provenBy(new ProvenBound(evidence.bound, evidence.proof.get()));
  }
}
