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
import org.jspecify.annotations.Nullable;

/**
 * Branch and cut that writes its proof: a tree of cases, with prices at each leaf.
 *
 * <p>A linear program proposes the prices, and a leaf's bound is then worked out in integers. So an
 * error in floating point can only cost time: the leaf stays open and is split, if need be until
 * every edge is decided. The tree proves the greatest of its leaves at all times.
 */
public final class Branching implements Technique {
  private static final long STEPS_PER_EFFORT = 500_000;

  /** The first solve cannot be paused, so effort is saved up for it. */
  private static final long FIRST_STEPS_PER_EDGE = 50;

  /** The rounds of cuts that may fail to narrow the gap, at the root and below it. */
  private static final int ROOT_PATIENCE = 20;

  private static final int PATIENCE = 10;

  /** The share of the gap that counts as narrowing it. */
  private static final double PROGRESS = 0.02;

  /** A checker refuses rules that nest 1000 deep, and other rules may come before these. */
  private static final int MAX_DEPTH = 800;

  /** About how many prices the leaves may hold in all. */
  private static final long MAX_PRICES = 30_000_000;

  private record Guide(LinearRelaxation relaxation, Splitter splitter) {}

  private final Incumbent best;
  private final Subproblem whole;
  private final Node root;
  private boolean guided;
  private @Nullable Guide guide;
  private Node leaf;
  private double lastValue = Double.POSITIVE_INFINITY;
  private long leanedAt = Long.MIN_VALUE;
  private int stalls;
  private long steps;
  private long allowance;
  private long room = MAX_PRICES;
  private boolean stuck;

  private Branching(Incumbent best, Subproblem whole, boolean guided) {
    this.best = best;
    this.whole = whole;
    root = new Node(null, new Leaves(whole).unpriced());
    leaf = root;
    this.guided = guided;
    steps = FIRST_STEPS_PER_EDGE * whole.terms().graph().size();
  }

  /** Returns the search on the listed edges of an instance. */
  public static Technique of(Incumbent best) {
    return of(best, true);
  }

  /** If it is not guided, it does without the linear program, as where HiGHS cannot load. */
  static Technique of(Incumbent best, boolean guided) {
    Subproblem whole;
    try {
      whole = new Subproblem(new Terms(best.instance()));
    } catch (ArithmeticException e) {
      return Technique.NONE;
    }
    return new Branching(best, whole, guided);
  }

  @Override
  public boolean advance(long effort, Search search) {
    allowance += STEPS_PER_EFFORT * Math.max(1, effort);
    report();
    while (isOpen() && spent() < allowance && !search.isOver()) {
      moveOn();
      prepareGuide();
      work(whole.at(leaf), search);
      steps += 100 + whole.terms().graph().size();
      report();
    }
    if (!isOpen() && guide != null) {
      guide.relaxation.close();
    }
    return isOpen();
  }

  private boolean isOpen() {
    return !stuck && room > 0 && root.bound() > best.cutoff() && !best.isSettled();
  }

  private long spent() {
    return steps + (guide == null ? 0 : guide.relaxation.work());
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

  private void prepareGuide() {
    if (guide == null && guided) {
      guide =
          LinearRelaxation.of(whole.terms())
              .map(relaxation -> new Guide(relaxation, new Splitter(relaxation, best.step())))
              .orElse(null);
      guided = guide != null;
    }
    long score = best.score();
    boolean[] solution = best.solution();
    if (guide != null && solution != null && score > leanedAt) {
      guide.relaxation.leanTowards(solution);
      leanedAt = score;
    }
  }

  /** Closes the leaf, tightens the linear program or splits the leaf. */
  private void work(Subproblem subproblem, Search search) {
    Optional<LinearRelaxation.Optimum> optimum =
        guide == null ? Optional.empty() : guide.relaxation.solve(subproblem, search);
    if (guide != null && optimum.isPresent()) {
      follow(guide, subproblem, optimum.get(), search);
      return;
    }
    if (guide != null && !search.isOver()) {
      guide
          .relaxation
          .refutation()
          .flatMap(new Leaves(subproblem)::refuted)
          .ifPresent(leaf::improve);
    }
    if (leaf.bound() > best.cutoff() && !search.isOver()) {
      split(subproblem, Splitter.ofRankings(subproblem), Optional.empty());
    }
  }

  private void follow(
      Guide guide, Subproblem subproblem, LinearRelaxation.Optimum optimum, Search search) {
    best.offer(optimum.point().rounded(), Method.BRANCHING);
    if (leaf.depth() == 0 || leaf.bound() == root.bound()) {
      best.guide(optimum.point().edges());
    }
    long promised = promised(subproblem, optimum);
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
    if (stalls++ < (leaf.depth() == 0 ? ROOT_PATIENCE : PATIENCE)
        && guide.relaxation.cutOff(optimum, search)) {
      return;
    }
    split(
        subproblem,
        Splitter.ofRankings(subproblem)
            .or(() -> guide.splitter.choose(subproblem, optimum, gap, search)),
        Optional.of(optimum));
  }

  /** Returns the bound that an optimum's duals should give. */
  private long promised(Subproblem subproblem, LinearRelaxation.Optimum optimum) {
    double slack = Point.TOLERANCE * (double) best.step();
    long bound = subproblem.constant() + (long) Math.floor(optimum.value() + slack);
    return bound - Math.floorMod(bound - best.instance().ceiling(), best.step());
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
