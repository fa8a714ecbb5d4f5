package org.degopt.solver.auto.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Ranking;
import org.degopt.proof.Proof;
import org.degopt.solver.concave.Envelopes;

/**
 * An instance whose rankings only reward a high least degree or a low greatest degree, written
 * without them: as functions of the vertices, plus a term for each such extreme.
 *
 * @param base the instance with the function that a ranking's positions share given to its vertices
 */
public record Extremes(Instance base, List<Term> terms) {
  /**
   * A reward for a limit on the degrees of some vertices.
   *
   * @param ranking the position of its ranking in the instance
   * @param least whether the limit is a least degree, and not a greatest
   * @param reward by degree. It does not fall as the limit tightens.
   * @param loosest the limit that the vertices' own functions imply
   * @param levels how many limits, from the loosest, leave each vertex a degree on its own
   */
  record Term(
      int ranking,
      List<Integer> vertices,
      boolean least,
      DegreeFunction reward,
      int loosest,
      int levels) {
    int limit(int level) {
      return least ? loosest + level : loosest - level;
    }

    long rewardAt(int level) {
      return reward.at(limit(level));
    }

    /** Joins the proofs for the levels up to one and for those beyond it. */
    Proof cases(int level, Proof looser, Proof tighter) {
      return least
          ? new Proof.Cases(Proof.Quantity.LEAST, ranking, limit(level), looser, tighter)
          : new Proof.Cases(Proof.Quantity.GREATEST, ranking, limit(level + 1), tighter, looser);
    }

    /** Returns the tightest level that some degrees keep to. */
    int levelOf(int[] degrees) {
      return vertices.stream()
          .mapToInt(v -> least ? degrees[v] - loosest : loosest - degrees[v])
          .min()
          .orElseThrow();
    }
  }

  /** Rewrites an instance in which every vertex allows some degree, if its rankings are such. */
  public static Optional<Extremes> of(Instance instance) {
    DegreeFunction[] functions = new DegreeFunction[instance.host().order()];
    Arrays.setAll(functions, instance::function);
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < instance.rankings().size(); i++) {
      Ranking ranking = instance.rankings().get(i);
      List<DegreeFunction> positions = ranking.functions();
      int last = positions.size() - 1;
      DegreeFunction shared = positions.get(positions.size() / 2);
      if (!IntStream.range(1, last).allMatch(r -> positions.get(r).equals(shared))) {
        return Optional.empty();
      }
      for (boolean least : new boolean[] {true, false}) {
        DegreeFunction own = positions.get(least ? 0 : last);
        Term term =
            term(
                instance,
                i,
                least,
                DegreeFunction.tabulate(own.hostDegree(), k -> own.at(k) - shared.at(k)));
        if (IntStream.range(1, term.levels)
            .anyMatch(t -> term.rewardAt(t) < term.rewardAt(t - 1))) {
          return Optional.empty();
        }
        if (!own.equals(shared)) {
          terms.add(term);
        }
      }
      update(functions, ranking.vertices(), (f, k) -> f.at(k) + shared.at(k));
    }
    return Optional.of(new Extremes(with(instance, functions), terms));
  }

  /** Returns whether matching and a price on edges are sure to solve the base under any limits. */
  public boolean isPolynomial() {
    Envelopes envelopes = Envelopes.fits(base) ? new Envelopes(base) : null;
    return envelopes != null
        && envelopes.isExact()
        && !(base.limitsEdgeCount() && envelopes.keepsParities());
  }

  /** Returns the base with each term's vertices held to the limit of a level. */
  Instance heldTo(int[] levels) {
    return with(base, functionsAt(levels));
  }

  long reward(int[] levels) {
    return IntStream.range(0, levels.length).mapToLong(i -> terms.get(i).rewardAt(levels[i])).sum();
  }

  DegreeFunction[] functionsAt(int[] levels) {
    DegreeFunction[] functions = new DegreeFunction[base.host().order()];
    Arrays.setAll(functions, base::function);
    for (int i = 0; i < levels.length; i++) {
      Term term = terms.get(i);
      int limit = term.limit(levels[i]);
      update(
          functions,
          term.vertices,
          (f, k) -> (term.least ? k >= limit : k <= limit) ? f.at(k) : DegreeFunction.FORBIDDEN);
    }
    return functions;
  }

  private static Term term(Instance instance, int ranking, boolean least, DegreeFunction reward) {
    List<Integer> vertices = instance.rankings().get(ranking).vertices();
    IntSummaryStatistics lows =
        vertices.stream().mapToInt(v -> instance.function(v).lowest()).summaryStatistics();
    IntSummaryStatistics highs =
        vertices.stream().mapToInt(v -> instance.function(v).highest()).summaryStatistics();
    return least
        ? new Term(
            ranking, vertices, true, reward, lows.getMin(), highs.getMin() - lows.getMin() + 1)
        : new Term(
            ranking, vertices, false, reward, highs.getMax(), highs.getMax() - lows.getMax() + 1);
  }

  private static void update(DegreeFunction[] functions, List<Integer> vertices, Rescoring score) {
    UnaryOperator<DegreeFunction> rescored = Rescoring.shared(score);
    vertices.forEach(v -> functions[v] = rescored.apply(functions[v]));
  }

  private static Instance with(Instance instance, DegreeFunction[] functions) {
    Instance unranked =
        Instance.of(instance.host(), v -> functions[v]).withEdgeCounts(instance.edgeCounts());
    return instance.isWeighted() ? unranked.withWeights(instance::weight) : unranked;
  }
}
