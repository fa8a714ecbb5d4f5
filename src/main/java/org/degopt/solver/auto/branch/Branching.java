package org.degopt.solver.auto.branch;

import java.util.Optional;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.proof.Proof;
import org.degopt.proof.Proof.Quantity;
import org.degopt.proof.ProvenBound;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Technique;

/**
 * Branch and cut that writes its proof: a tree of cases, with prices at each leaf.
 *
 * <p>A linear program proposes the prices, and a leaf's bound is then worked out in integers. So an
 * error in floating point can only cost time: the leaf stays open and is split, if need be until
 * every edge is decided. The tree proves the greatest of its leaves at all times.
 */
public final class Branching {

  /** The first solve cannot be paused, so effort is saved up for it. */
  private static final long FIRST_STEPS_PER_COLUMN = 50;

  /** The rounds of cuts that may fail to narrow the gap, at the root and below it. */
  private static final int ROOT_PATIENCE = 20;

  private static final int PATIENCE = 10;

  private static final int HASTY_TRIALS = 5;

  /** The share of the gap that counts as narrowing it. */
  private static final double PROGRESS = 0.02;

  /** A checker refuses rules that nest 1000 deep, and other rules may come before these. */
  private static final int MAX_DEPTH = 800;

  /** About how many prices the leaves may hold in all. */
  private static final long MAX_PRICES = 30_000_000;

  private final Guide guide;
  private final Incumbent best;
  private final Subproblem whole;
  private final Node root;
  private final Splitter splitter;
  private Node leaf;
  private double lastValue = Double.POSITIVE_INFINITY;
  private int stalls;
  private long room = MAX_PRICES;
  private boolean stuck;

  private Branching(Guide guide) {
    this.guide = guide;
    whole = guide.whole;
    best = guide.best;
    root = new Node(null, new Leaves(whole).unpriced());
    leaf = root;
    splitter = new Splitter(best.step(), best.isCertifying() ? Integer.MAX_VALUE : HASTY_TRIALS);
    report();
  }

  /** Returns the search on the listed edges of an instance. */
  public static Technique of(Guide guide) {
    Branching branching = new Branching(guide);
    return guide.paced(
        FIRST_STEPS_PER_COLUMN * guide.whole.terms().choices(), branching::rate, branching::step);
  }

  private boolean step(Search search) {
    if (isOpen()) {
      moveOn();
      work(whole.at(leaf), search);
      report();
    }
    return isOpen();
  }

  private int rate() {
    return (leaf.depth() == 0 ? 1 : haste()) * guide.rate();
  }

  /**
   * Unless a proof is asked for, the tree and the last cuts earn less than what shares their time.
   */
  private int haste() {
    return best.isCertifying() ? 1 : 4;
  }

  private boolean isOpen() {
    return !stuck && room > 0 && root.bound() > best.cutoff() && !best.isSettled();
  }

  /** Dives while the leaf is open, which finds solutions, and then goes to the greatest bound. */
  private void moveOn() {
    goTo(leaf.nearestLeaf(leaf.bound() > best.cutoff() ? leaf.bound() : root.bound()));
  }

  @SuppressWarnings("ReferenceEquality")
  private void goTo(Node next) {
    if (next != leaf) {
      leaf = next;
      lastValue = Double.POSITIVE_INFINITY;
      stalls = 0;
    }
  }

  /** Closes the leaf, tightens the linear program or splits the leaf. */
  private void work(Subproblem subproblem, Search search) {
    Optional<LinearRelaxation> relaxation = guide.relaxation();
    Optional<LinearRelaxation.Optimum> optimum =
        relaxation.flatMap(program -> program.solve(subproblem, search));
    if (optimum.isPresent()) {
      follow(relaxation.orElseThrow(), subproblem, optimum.get(), search);
      return;
    }
    relaxation
        .flatMap(LinearRelaxation::refutation)
        .flatMap(new Leaves(subproblem)::refuted)
        .ifPresent(leaf::improve);
    if (leaf.bound() > best.cutoff() && !search.isOver()) {
      split(subproblem, Splitter.ofRankings(subproblem), Optional.empty());
    }
  }

  private void follow(
      LinearRelaxation relaxation,
      Subproblem subproblem,
      LinearRelaxation.Optimum optimum,
      Search search) {
    best.graft(optimum.point().rounded(), Method.BRANCHING);
    if (leaf.depth() == 0) {
      guide.solvedAs(optimum);
    } else if (leaf.bound() == root.bound()) {
      best.guide(optimum.point().edges());
    }
    long promised = optimum.promise(subproblem, best.step());
    if (promised < leaf.bound()) {
      leaf.improve(
          new Leaves(subproblem).priced(optimum.duals(), Math.max(promised, best.cutoff())));
    }
    if (leaf.bound() <= best.cutoff()) {
      return;
    }
    double gap = gap(subproblem, optimum);
    if (optimum.value() < lastValue - PROGRESS * gap) {
      lastValue = optimum.value();
      stalls = 0;
    }
    if (stalls++ < (leaf.depth() == 0 ? ROOT_PATIENCE : PATIENCE) / haste()
        && (best.isCertifying() || !whole.terms().isCovering())
        && relaxation.cutOff(optimum, search)) {
      return;
    }
    split(
        subproblem,
        Splitter.ofRankings(subproblem)
            .or(() -> splitter.choose(relaxation, subproblem, optimum, gap, search)),
        Optional.of(optimum));
  }

  /** Returns how far the value must fall to close the leaf, or a guess if there is no solution. */
  private double gap(Subproblem subproblem, LinearRelaxation.Optimum optimum) {
    Instance instance = best.instance();
    long floor = Math.max(best.cutoff(), instance.ceiling() - instance.range() - best.step());
    double closing = (double) (floor - subproblem.constant()) + 0.999 * (double) best.step();
    return Math.max(1e-3 * (double) best.step(), optimum.value() - closing);
  }

  private void split(
      Subproblem subproblem, Optional<Split> chosen, Optional<LinearRelaxation.Optimum> optimum) {
    Split split = chosen.or(() -> Splitter.any(subproblem)).orElse(null);
    if (split != null && leaf.depth() < MAX_DEPTH) {
      room -= 50 + whole.terms().graph().order() + whole.terms().graph().size();
      leaf.split(
          split,
          opening(subproblem.within(split, false), optimum),
          opening(subproblem.within(split, true), optimum));
      return;
    }
    boolean[] decided = new boolean[whole.terms().graph().size()];
    for (int e = 0; e < decided.length; e++) {
      decided[e] = subproblem.low(Quantity.EDGE, e) == 1;
    }
    best.offer(decided, Method.BRANCHING);
    // No rule sees the inner positions of a ranking, so a subgraph may be bounded above its score.
    stuck = leaf.bound() == root.bound();
    goTo(leaf.nearestLeaf(root.bound()));
  }

  /** A new leaf starts from the prices of its parent. */
  private ProvenBound opening(Subproblem subproblem, Optional<LinearRelaxation.Optimum> parent) {
    Leaves leaves = new Leaves(subproblem);
    ProvenBound plain = leaves.unpriced();
    if (parent.isEmpty() || plain.bound() <= best.cutoff()) {
      return plain;
    }
    ProvenBound priced = leaves.priced(parent.get().duals(), leaf.bound());
    return priced.bound() < plain.bound() ? priced : plain;
  }

  /** The bound is rounded up, so that it is never less than what the proof alone shows. */
  private void report() {
    long bound = root.bound();
    if (bound < best.evidence().bound()) {
      Proof proof = root.proven().proof();
      long excess =
          bound == ProvenBound.INFEASIBLE
              ? 0
              : Math.floorMod(best.instance().ceiling() - bound, best.step());
      best.prove(bound + excess, () -> proof, Method.BRANCHING);
    }
  }
}
