package org.degopt.solver.auto.branch;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.solver.auto.reduce.Subinstance;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.auto.state.Technique;

/**
 * An instance without the decisions whose regret reaches some slack, unless the best solution makes
 * them. Its solutions are the whole one's, and so is its bound, where that is higher than all it
 * leaves out.
 */
final class Kernel implements Technique {
  private final Incumbent whole;
  private final boolean[] fixed;
  private final Subinstance piece;
  private final Incumbent own;
  private final Technique work;

  /** The weight of the edges that are fixed as chosen. */
  private final long offset;

  /** No subgraph outside the kernel scores more. */
  private final long outside;

  Kernel(
      Incumbent whole,
      Terms terms,
      Regrets regrets,
      long slack,
      Function<Incumbent, Technique> plan) {
    this.whole = whole;
    outside = regrets.bound() - slack;
    long limit = slack * Regrets.UNIT - 1;
    Instance instance = whole.instance();
    Graph graph = terms.graph();
    boolean[] known = whole.solution();
    int[] free =
        IntStream.range(0, graph.size())
            .filter(
                e ->
                    Math.max(regrets.ofEdge(e, true), regrets.ofEdge(e, false)) <= limit
                        || (known != null && regrets.ofEdge(e, known[e]) > limit))
            .toArray();
    fixed = new boolean[graph.size()];
    for (int e = 0; e < fixed.length; e++) {
      fixed[e] = regrets.ofEdge(e, false) > limit && Arrays.binarySearch(free, e) < 0;
    }
    offset =
        IntStream.range(0, fixed.length).filter(e -> fixed[e]).mapToLong(instance::weight).sum();
    int[] base = Scoring.degrees(graph, fixed);
    int[] present = known == null ? null : Scoring.degrees(graph, known);
    piece =
        new Subinstance(
            graph,
            IntStream.range(0, graph.order()).toArray(),
            free,
            (v, k) -> {
              int i = Arrays.binarySearch(terms.degrees(v), base[v] + k);
              return i >= 0
                      && (regrets.ofDegree(v, i) <= limit
                          || (present != null && present[v] == base[v] + k))
                  ? instance.function(v).at(base[v] + k)
                  : DegreeFunction.FORBIDDEN;
            },
            instance::weight);
    own = new Incumbent(Scoring.counting(piece.instance, instance, Scoring.count(fixed)), false);
    own.onImprovement(this::passUp);
    work = plan.apply(own).catchingUp();
  }

  int size() {
    return piece.instance.host().graph().size();
  }

  @Override
  public boolean advance(long effort, Search search) {
    boolean[] known = whole.solution();
    if (known != null) {
      own.offer(piece.copy(e -> known[e]), whole.finder());
    }
    long before = own.score();
    boolean more = work.advance(effort, search.until(this::isSpent));
    passUp();
    return more && !isSpent() && (own.score() > before || outside <= whole.score());
  }

  private boolean isSpent() {
    return own.isSolved() || own.bound() + offset <= whole.score();
  }

  private void passUp() {
    whole.credit(own.methods());
    boolean[] solution = own.solution();
    if (solution != null && own.score() + offset > whole.score()) {
      boolean[] lifted = fixed.clone();
      piece.paste(solution, lifted);
      whole.offer(lifted, Method.FIXING);
    }
    whole.bound(
        own.isInfeasible() ? outside : Math.max(outside, own.bound() + offset), Method.FIXING);
  }
}
