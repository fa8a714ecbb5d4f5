package org.degopt.verify;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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
    Graph graph = instance.host().graph();
    BigDecimal bound = BigDecimal.ZERO;
    for (int v = 0; v < instance.host().order(); v++) {
      DegreeFunction f = instance.function(v);
      BigDecimal price = p.get(v);
      int least = edgesAt(graph, v, instance::isRequired);
      int most = graph.degree(v) - edgesAt(graph, v, instance::isForbidden);
      bound =
          bound.add(
              IntStream.rangeClosed(least, most)
                  .filter(f::allows)
                  .mapToObj(
                      k ->
                          BigDecimal.valueOf(f.at(k))
                              .subtract(price.multiply(BigDecimal.valueOf(k))))
                  .max(Comparator.naturalOrder())
                  .orElse(BigDecimal.ZERO));
    }

    for (int e = 0; e < graph.size(); e++) {
      BigDecimal priced =
          BigDecimal.valueOf(instance.weight(e))
              .add(p.get(graph.tail(e)))
              .add(p.get(graph.head(e)));
      if (instance.isRequired(e) || (priced.signum() > 0 && !instance.isForbidden(e))) {
        bound = bound.add(priced);
      }
    }
    for (Ranking ranking : instance.rankings()) {
      bound =
          bound.add(
              BigDecimal.valueOf(
                  ranking.functions().stream().mapToLong(DegreeFunction::max).sum()));
    }
    return bound.setScale(0, RoundingMode.FLOOR);
  }

  /** Returns how many edges at a vertex pass a test. */
  static int edgesAt(Graph graph, int v, IntPredicate counts) {
    return (int)
        IntStream.range(0, graph.degree(v)).map(i -> graph.edgeAt(v, i)).filter(counts).count();
  }
}
