package org.degopt.solver.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMiddle;
import org.chocosolver.solver.search.strategy.selectors.variables.AntiFirstFail;
import org.chocosolver.solver.variables.IntVar;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.solver.model.DegreesFirst.Best;

/** The relaxation of {@link DegreesFirst} in Choco's own encoding. */
final class ChocoDegrees {
  private final Twins twins;
  private final Instance instance;
  private final Losses losses;
  private final Model model;

  /** The degree of each listed vertex. */
  private final IntVar[] list;

  /** How many counted vertices have each degree. */
  private final IntVar[] counts;

  private final IntVar loss;

  ChocoDegrees(Twins twins, Losses losses, long seed) {
    this.twins = twins;
    this.losses = losses;
    instance = twins.instance();
    model = ChocoModel.empty(false, seed);
    DegreeFunction g = twins.countedFunction();
    int size = twins.counted().length;
    counts = new IntVar[g.hostDegree() + 1];
    Arrays.setAll(counts, k -> model.intVar(0, g.allows(k) ? size : 0, true));
    model.sum(counts, "=", size).post();
    list = new IntVar[twins.listed().length];
    Arrays.setAll(list, i -> model.intVar(twins.listedFunction().allowed()));
    int[] table = losses.table(g);
    IntVar[] bestFirst =
        Arrays.stream(g.allowed())
            .boxed()
            .sorted(Comparator.comparingInt(k -> table[k]))
            .map(k -> counts[k])
            .toArray(IntVar[]::new);
    if (twins.isBipartite()) {
      postSides();
      loss = model.intVar(0, losses.total(), true);
      IntStream.concat(IntStream.of(0), slopes(g.allowed(), table))
          .distinct()
          .forEach(this::postLoss);
      solver()
          .setSearch(
              Search.intVarSearch(
                  new AntiFirstFail(model),
                  new IntDomainMiddle(IntDomainMiddle.FLOOR),
                  DecisionOperatorFactory.makeIntSplit(),
                  list),
              Search.inputOrderUBSearch(bestFirst));
    } else {
      ChocoCounts.postParity(counts, size);
      if (instance.limitsEdgeCount()) {
        model.arithm(total(k -> k), "=", model.mul(edges(), 2)).post();
      }
      loss = total(k -> table[k]);
      solver().setSearch(Search.inputOrderUBSearch(bestFirst));
    }
    model.setObjective(Model.MINIMIZE, loss);
  }

  org.chocosolver.solver.Solver solver() {
    return model.getSolver();
  }

  /** Returns the solution that the solver has just found. */
  Best solution() {
    return new Best(
        Arrays.stream(list).map(IntVar::getValue).toList(),
        Arrays.stream(counts).map(IntVar::getValue).toList(),
        instance.ceiling() - losses.unit() * loss.getValue());
  }

  /**
   * The degrees of either side sum to the number of edges. A counted vertex of degree k has at most
   * min(k, t) edges to the first t of the list.
   */
  private void postSides() {
    IntVar edges = edges();
    model.sum(list, "=", edges).post();
    model.arithm(total(k -> k), "=", edges).post();
    for (int t = 1; t < list.length; t++) {
      int most = t;
      model.arithm(list[t - 1], ">=", list[t]).post();
      model.sum(Arrays.copyOf(list, t), "<=", total(k -> Math.min(k, most))).post();
    }
  }

  private IntVar edges() {
    return instance.limitsEdgeCount()
        ? model.intVar(ChocoModel.edgeCounts(instance).toArray())
        : model.intVar(0, (int) instance.host().size(), true);
  }

  /**
   * Returns a table's rough slope from each of these degrees to the next, and back to the first.
   */
  private static IntStream slopes(int[] degrees, int[] table) {
    return IntStream.range(0, degrees.length)
        .map(
            i -> {
              int from = degrees[i];
              int to = degrees[(i + 1) % degrees.length];
              return from == to ? 0 : (table[to] - table[from]) / (to - from);
            });
  }

  /**
   * States the loss with a price for each edge moved from the counted side to the listed one. Every
   * price gives the same sum, but Choco bounds each term by itself, and so misses slopes that
   * cancel.
   */
  private void postLoss(int price) {
    DegreeFunction f = tilt(twins.listedFunction(), -price);
    DegreeFunction g = tilt(twins.countedFunction(), price);
    int size = twins.counted().length;
    long least = -list.length * f.max() - size * g.max();
    long range = list.length * (f.max() - f.min()) + size * (g.max() - g.min());
    if (Math.abs(least) + range > Losses.MAX_TOTAL) {
      return;
    }
    int[] listed = shortfalls(f);
    int[] counted = shortfalls(g);
    List<IntVar> terms = new ArrayList<>(List.of(total(k -> counted[k])));
    for (IntVar degree : list) {
      IntVar term = model.intVar(0, (int) (f.max() - f.min()), true);
      model.element(term, listed, degree).post();
      terms.add(term);
    }

    model.sum(terms.toArray(IntVar[]::new), "=", model.offset(loss, (int) -least)).post();
  }

  private static int[] shortfalls(DegreeFunction tilted) {
    return new Losses(1, Losses.MAX_TOTAL).table(tilted);
  }

  /** Returns f less its maximum, in units of loss, plus a slope. */
  private DegreeFunction tilt(DegreeFunction f, long slope) {
    int[] table = losses.table(f);
    return DegreeFunction.tabulate(
        f.hostDegree(), k -> f.allows(k) ? slope * k - table[k] : DegreeFunction.FORBIDDEN);
  }

  /**
   * Returns the total over the counted vertices of a cost for each degree, which is never negative.
   * It adds one count at a time, since the bounds of a single long sum could overflow.
   */
  private IntVar total(IntUnaryOperator cost) {
    int[] allowed = twins.countedFunction().allowed();
    int most = twins.counted().length * Arrays.stream(allowed).map(cost).max().orElseThrow();
    IntVar total = model.intVar(0);
    for (int k : allowed) {
      if (cost.applyAsInt(k) > 0) {
        IntVar next = model.intVar(0, most, true);
        int[] coefficients = {1, cost.applyAsInt(k)};
        model.scalar(new IntVar[] {total, counts[k]}, coefficients, "=", next).post();
        total = next;
      }
    }
    return total;
  }
}
