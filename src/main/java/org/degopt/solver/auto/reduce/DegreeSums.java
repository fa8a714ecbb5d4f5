package org.degopt.solver.auto.reduce;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.graph.Host;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.solver.auto.state.Incumbent;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Scoring;
import org.degopt.solver.auto.state.Technique;

/**
 * Forgets which edges there are, and keeps only that the degrees sum to twice their number, or to
 * their number on each side. That leaves a knapsack problem, whose optimum is a bound. A dense host
 * has a subgraph for nearly any degrees that are not too uneven, so the most even of the best
 * degrees are then sought in the host, and often meet the bound.
 */
public record DegreeSums(Incumbent best, Function<Incumbent, Technique> plan) implements Technique {
  private static final double STEPS_PER_EFFORT = 2e8;
  private static final double MAX_CELLS = 2e7;

  @Override
  public boolean advance(long effort, Search search) {
    Instance instance = best.instance();
    Host host = instance.host();
    int top = (int) instance.edgeCounts().floor(host.size()).orElse(0);
    int ends = host.hasSides() ? 1 : 2;
    double sums = (double) ends * top + 1;
    if (sums * host.order() > MAX_CELLS) {
      return false;
    }
    if (sums * 2 * (double) host.size() > STEPS_PER_EFFORT * Math.max(1, effort)) {
      return true;
    }
    List<Knapsack> sides =
        Stream.of(true, false)
            .limit(host.hasSides() ? 2 : 1)
            .map(left -> IntStream.range(0, host.order()).filter(v -> host.isLeft(v) == left))
            .map(vertices -> new Knapsack(instance, vertices.toArray(), ends * top))
            .toList();
    long[] loss = weightLosses(top);
    for (Knapsack side : sides) {
      Arrays.setAll(
          loss, count -> Math.min(Scoring.INFEASIBLE, loss[count] + side.loss[ends * count]));
    }
    Optional<Integer> count =
        IntStream.rangeClosed(0, top)
            .filter(c -> instance.edgeCounts().contains(c) && loss[c] < Scoring.INFEASIBLE)
            .boxed()
            .min(
                Comparator.<Integer>comparingLong(c -> loss[c])
                    .thenComparingLong(c -> Math.abs(2L * c - host.size())));
    if (count.isEmpty()) {
      best.proveInfeasible(Method.DEGREE_SUMS);
      return false;
    }
    best.bound(instance.ceiling() - loss[count.get()], Method.DEGREE_SUMS);
    int[] degree = new int[host.order()];
    sides.forEach(side -> side.traceBack(ends * count.get(), degree));
    realize(degree, search);
    return false;
  }

  /** Returns for each count the loss of the heaviest so many edges. */
  private long[] weightLosses(int top) {
    long[] ascending =
        IntStream.range(0, best.instance().host().graph().size())
            .mapToLong(best.instance()::weight)
            .sorted()
            .toArray();
    long[] loss = new long[top + 1];
    loss[0] = Arrays.stream(ascending).filter(weight -> weight > 0).sum();
    for (int count = 1; count <= top; count++) {
      loss[count] = loss[count - 1] - ascending[ascending.length - count];
    }
    return loss;
  }

  private void realize(int[] degree, Search search) {
    Host host = best.instance().host();
    Incumbent nearest =
        new Incumbent(
            Instance.of(
                host, v -> DegreeFunction.tabulate(host.degree(v), k -> -Math.abs(k - degree[v]))));
    plan.apply(nearest).advance(0, search);
    boolean[] chosen = nearest.solution();
    if (chosen != null) {
      best.offer(chosen, Method.DEGREE_SUMS);
    }
  }

  /**
   * The least loss of some vertices at each sum of their degrees, with ties going to the most even
   * degrees.
   */
  private static final class Knapsack {
    private final int[] vertices;
    private final int[][] choice;
    private long[] loss = {0};
    private double[] unevenness = {0};

    Knapsack(Instance instance, int[] vertices, int top) {
      this.vertices = vertices;
      choice = new int[vertices.length][];
      for (int i = 0; i < vertices.length; i++) {
        choice[i] = add(instance.function(vertices[i]), top);
      }
      int reached = loss.length;
      loss = Arrays.copyOf(loss, top + 1);
      Arrays.fill(loss, reached, top + 1, Scoring.INFEASIBLE);
    }

    /** Takes in a vertex, and returns its degree at each sum. */
    private int[] add(DegreeFunction f, int top) {
      int[] degree = new int[Math.min(top + 1, loss.length + f.highest())];
      long[] nextLoss = new long[degree.length];
      double[] nextUnevenness = new double[degree.length];
      Arrays.fill(nextLoss, Scoring.INFEASIBLE);
      for (int k : f.allowed()) {
        long own = Scoring.vertexLoss(f, k);
        double square = (double) k * k / Math.max(1, f.hostDegree());
        for (int sum = k; sum < Math.min(degree.length, loss.length + k); sum++) {
          long total = loss[sum - k] + own;
          if (total < nextLoss[sum]
              || (total == nextLoss[sum] && unevenness[sum - k] + square < nextUnevenness[sum])) {
            nextLoss[sum] = total;
            nextUnevenness[sum] = unevenness[sum - k] + square;
            degree[sum] = k;
          }
        }
      }
      loss = nextLoss;
      unevenness = nextUnevenness;
      return degree;
    }

    void traceBack(int sum, int[] degree) {
      for (int i = vertices.length - 1, left = sum; i >= 0; i--) {
        degree[vertices[i]] = choice[i][left];
        left -= choice[i][left];
      }
    }
  }
}
