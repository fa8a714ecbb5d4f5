package org.degopt.verify;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.degopt.graph.Graph;
import org.degopt.problem.Certificate;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Ranking;

/**
 * The bound that vertex prices prove. Charging each vertex p_v for each edge at it, and paying the
 * same to the edge, changes no subgraph's score. After that, let every vertex and edge choose
 * alone.
 */
public final class PriceBound {
  private PriceBound() {}

  /**
   * Returns a score that no subgraph exceeds, in linear time and exactly, for any prices at all.
   */
  public static BigDecimal of(Instance instance, Certificate.Prices prices) {
    List<BigDecimal> p = prices.byVertex();
    BigDecimal bound = BigDecimal.ZERO;
    for (int v = 0; v < instance.host().order(); v++) {
      DegreeFunction f = instance.function(v);
      BigDecimal price = p.get(v);
      bound =
          bound.add(
              Arrays.stream(f.allowed())
                  .mapToObj(
                      k ->
                          BigDecimal.valueOf(f.at(k))
                              .subtract(price.multiply(BigDecimal.valueOf(k))))
                  .max(Comparator.naturalOrder())
                  .orElse(BigDecimal.ZERO));
    }
    Graph graph = instance.host().graph();
    for (int e = 0; e < graph.size(); e++) {
      bound =
          bound.add(
              BigDecimal.valueOf(instance.weight(e))
                  .add(p.get(graph.tail(e)))
                  .add(p.get(graph.head(e)))
                  .max(BigDecimal.ZERO));
    }
    for (Ranking ranking : instance.rankings()) {
      bound =
          bound.add(
              BigDecimal.valueOf(
                  ranking.functions().stream().mapToLong(DegreeFunction::max).sum()));
    }
    return bound.setScale(0, RoundingMode.FLOOR);
  }
}
