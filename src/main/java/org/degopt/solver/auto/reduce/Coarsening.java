package org.degopt.solver.auto.reduce;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Ranking;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Technique;

/**
 * Solves an instance whose scores range too widely for a method, on a coarser copy. Every score is
 * measured from its term's maximum and rounded up to a multiple of one unit, so the copy's bounds
 * hold for the original. The unit is the scores' common divisor if that is enough, and then nothing
 * is lost.
 */
public final class Coarsening {
  /** The copy's losses, summed over every entry of every table, stay below this. */
  private static final double MAX_SPREAD = 0x1p51;

  private Coarsening() {}

  /** Returns whether the scores are more than CP-SAT's doubles can sum exactly. */
  public static boolean isNeeded(Instance instance) {
    return spread(instance) / instance.step() > 2 * MAX_SPREAD;
  }

  /** Returns the work of a plan on the coarser copy. */
  public static Technique of(Incumbent best, Function<Incumbent, Technique> plan) {
    Instance instance = best.instance();
    long unit =
        instance.step()
            * (long) Math.max(1, Math.ceil(spread(instance) / instance.step() / MAX_SPREAD));
    Instance coarse = coarse(instance, unit);
    return new Surrogate(
        best,
        coarse,
        bound -> instance.ceiling() - unit * Math.min(coarse.range(), coarse.ceiling() - bound),
        plan);
  }

  private static Instance coarse(Instance instance, long unit) {
    UnaryOperator<DegreeFunction> scaled = Rescoring.shared((f, k) -> (f.at(k) - f.max()) / unit);
    Instance coarse =
        Instance.of(instance.host(), v -> scaled.apply(instance.function(v)))
            .withEdgeCounts(instance.edgeCounts())
            .withRankings(
                instance.rankings().stream()
                    .map(
                        ranking ->
                            new Ranking(
                                ranking.vertices(),
                                ranking.functions().stream().map(scaled).toList()))
                    .toList());
    return instance.isWeighted() ? coarse.withWeights(e -> instance.weight(e) / unit) : coarse;
  }

  private static double spread(Instance instance) {
    IdentityHashMap<DegreeFunction, Double> shared = new IdentityHashMap<>();
    double spread =
        Stream.concat(
                IntStream.range(0, instance.host().order()).mapToObj(instance::function),
                instance.rankings().stream().flatMap(ranking -> ranking.functions().stream()))
            .mapToDouble(
                f ->
                    shared.computeIfAbsent(
                        f,
                        key ->
                            Arrays.stream(f.allowed()).mapToDouble(k -> f.max() - f.at(k)).sum()))
            .sum();
    for (int e = 0; instance.isWeighted() && e < instance.host().size(); e++) {
      spread += Math.abs(instance.weight(e));
    }
    return spread;
  }
}
