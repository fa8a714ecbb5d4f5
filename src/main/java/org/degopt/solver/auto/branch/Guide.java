package org.degopt.solver.auto.branch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import org.degopt.problem.Search;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Technique;
import org.degopt.solver.concave.Reduced;
import org.jspecify.annotations.Nullable;

/**
 * The linear program of an instance, which {@link Branching}, {@link Descents} and {@link Fixing}
 * share with all its cuts. It is built on first need.
 */
public final class Guide {
  /** How many steps of the program one unit of effort buys. */
  private static final long STEPS_PER_EFFORT = 500_000;

  final Incumbent best;
  final Subproblem whole;
  private @Nullable LinearRelaxation relaxation;
  private boolean mayBuild;
  private long leanedAt = Long.MIN_VALUE;
  private @Nullable Duals prices;
  private boolean solved;

  /** Whether a kernel is at work, which makes the same steps more cheaply. */
  boolean narrowed;

  /** If it may not build the program, it acts as where HiGHS cannot load. */
  Guide(Incumbent best, boolean mayBuild) {
    this.best = best;
    this.mayBuild = mayBuild;
    whole = new Subproblem(new Terms(best.instance()));
  }

  /** Returns nothing if the sums of the instance do not fit a long. */
  public static Optional<Guide> of(Incumbent best) {
    try {
      return Optional.of(new Guide(best, true));
    } catch (ArithmeticException e) {
      return Optional.empty();
    }
  }

  /** Takes the prices of the flow, which serve until the program has its own. */
  public Guide pricedBy(Reduced flow) {
    double[] byVertex =
        Arrays.stream(flow.prices())
            .mapToDouble(price -> (double) price / (double) flow.unit())
            .toArray();
    prices = new Duals(Arrays.copyOf(byVertex, best.instance().host().order()), 0, List.of());
    return this;
  }

  /** Returns whether most edges go with a hyperedge, so that no single one can flip. */
  public boolean isCovering() {
    return whole.terms().isCovering();
  }

  /** Returns the program, with its ties broken towards the best solution. */
  Optional<LinearRelaxation> relaxation() {
    if (mayBuild) {
      mayBuild = false;
      relaxation = LinearRelaxation.of(whole.terms()).orElse(null);
    }
    long score = best.score();
    boolean[] solution = best.solution();
    if (relaxation != null && solution != null && score > leanedAt) {
      relaxation.leanTowards(solution);
      leanedAt = score;
    }
    return Optional.ofNullable(relaxation);
  }

  /** Returns how many times a step on the whole instance counts. */
  int rate() {
    return narrowed && solved && !best.isSolved() ? 8 : 1;
  }

  /** Returns the latest prices for the whole instance. */
  Optional<Duals> prices() {
    return Optional.ofNullable(prices);
  }

  /** Returns whether the program has had its first solve, which takes far longer than any other. */
  boolean isSolved() {
    return solved;
  }

  /** Takes an optimum over the whole instance. */
  void solvedAs(LinearRelaxation.Optimum optimum) {
    solved = true;
    prices = optimum.duals();
    best.guide(optimum.point().edges());
  }

  /**
   * Returns a technique that takes steps for as long as its effort pays for them.
   *
   * @param debt what to save up before the first
   * @param rate how many times its cost each step is charged
   * @param step returns whether there is another
   */
  Technique paced(long debt, IntSupplier rate, Predicate<Search> step) {
    long size = whole.terms().graph().size();
    // Where edges go together, the program is small beside the host that other techniques work on.
    long wage = STEPS_PER_EFFORT * (1 + size) / (1 + whole.terms().choices());
    long[] balance = {-debt};
    return (effort, search) -> {
      balance[0] += wage * Math.max(1, effort);
      boolean more = true;
      while (more && balance[0] > 0 && !search.isOver()) {
        long before = work();
        more = step.test(search);
        balance[0] -= rate.getAsInt() * (work() - before + 100 + size);
      }
      return more;
    };
  }

  private long work() {
    return relaxation == null ? 0 : relaxation.work();
  }
}
