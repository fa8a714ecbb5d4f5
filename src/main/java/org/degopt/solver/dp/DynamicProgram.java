package org.degopt.solver.dp;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.degopt.graph.Host;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.problem.Solver;

/**
 * Solves K_n over the condition of Erdős and Gallai, as Deza, Levin, Meesum and Onn do (arXiv
 * 1706.03951), and K_m,n over that of Gale and Ryser, as Koutecký and Onn do (arXiv 2011.09932).
 * Where a closed form applies it is far quicker, but this also takes ranks and an edge count.
 */
public final class DynamicProgram implements Solver {
  private static final double MAX_CELLS = 1e8;
  private static final int BYTES_PER_CELL = 32;

  @Override
  public String name() {
    return "dp";
  }

  /**
   * Returns roughly how many states the instance takes at worst, which is infinite if it is of the
   * wrong kind.
   */
  public static double states(Instance instance) {
    return sweep(instance).map(SortedDegrees::states).orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public Claim solve(Instance instance, Search search) {
    return solve(instance, Long.MAX_VALUE, search);
  }

  /** Solves an instance, or gives up with a bound after about so many states. */
  public static Claim solve(Instance instance, long budget, Search search) {
    Optional<SortedDegrees> sweep = sweep(instance);
    if (sweep.isEmpty()) {
      return Claim.unsupported(
          "the dynamic programs need K_n or K_m,n with no weights, and one function and at most one"
              + " ranking per side");
    }
    double limit = Math.min(MAX_CELLS, (double) Runtime.getRuntime().maxMemory() / BYTES_PER_CELL);
    if (sweep.get().cells() > limit) {
      return Claim.unsupported(
          String.format(
              Locale.ROOT,
              "its tables would have about %.1e cells, and %.1e fit",
              sweep.get().cells(),
              limit));
    }
    try {
      return sweep.get().run(budget, search);
    } catch (SortedDegrees.TooLarge e) {
      return Claim.unsupported(
          "its tables do not fit in the Java heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB");
    }
  }

  private static Optional<SortedDegrees> sweep(Instance instance) {
    Host host = instance.host();
    if (instance.isWeighted()) {
      return Optional.empty();
    }
    Optional<SortedDegrees> complete =
        host.isComplete()
            ? sweep(instance, List.of(IntStream.range(0, host.order()).toArray()))
            : Optional.empty();
    return complete.or(
        () ->
            host.completeBipartiteSide()
                .flatMap(
                    side ->
                        sweep(
                            instance,
                            List.of(
                                side.stream().toArray(),
                                IntStream.range(0, host.order())
                                    .filter(v -> !side.get(v))
                                    .toArray()))));
  }

  /** The larger side gives the rows, which keeps the tables smallest. */
  private static Optional<SortedDegrees> sweep(Instance instance, List<int[]> classes) {
    List<Side> sides =
        classes.stream()
            .flatMap(vertices -> Side.of(instance, vertices).stream())
            .sorted(Comparator.comparingInt(Side::size))
            .toList();
    boolean fits =
        sides.size() == classes.size()
            && sides.stream().filter(side -> !side.ranked().isEmpty()).count()
                == instance.rankings().size();
    return fits
        ? Optional.of(new SortedDegrees(instance, sides.get(sides.size() - 1), sides.get(0)))
        : Optional.empty();
  }
}
