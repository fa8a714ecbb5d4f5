package org.degopt.fuzz;

import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;

/** Changes to an instance whose effect on the optimal score is known. All keep feasibility. */
enum Rewrite {
  RELABEL,
  SHIFT,
  SCALE,
  DISJOINT_UNION,
  COMPLEMENT;

  /** The changed instance, and its optimal score as a function of the original's. */
  record Rewritten(Instance instance, LongUnaryOperator optimum) {}

  /** Returns the rewritten instance, unless this rewrite says nothing about the given one. */
  Optional<Rewritten> apply(Instance instance, Random random) {
    if ((this == DISJOINT_UNION && instance.limitsEdgeCount())
        || (this == COMPLEMENT && !instance.rankings().isEmpty())) {
      return Optional.empty();
    }
    Draft draft = new Draft(instance);
    long constant = 2L + random.nextInt(6);
    LongUnaryOperator optimum =
        switch (this) {
          case RELABEL -> {
            Collections.shuffle(draft.vertices, random);
            yield score -> score;
          }
          case SHIFT -> {
            draft.vertices.forEach(vertex -> Draft.map(vertex.scores, score -> score - constant));
            yield score -> score - constant * instance.host().order();
          }
          case SCALE -> {
            draft.map(score -> Math.multiplyExact(score, constant));
            yield score -> score * constant;
          }
          case DISJOINT_UNION -> {
            draft.append(instance);
            draft.edgeCounts = IntegerSet.ALL;
            yield score -> 2 * score;
          }
          case COMPLEMENT -> complement(draft);
        };
    return Optional.of(new Rewritten(draft.instance(), optimum));
  }

  /**
   * Turns f(d) into f(h-d), so that each subgraph trades places with the edges that it leaves out.
   */
  private static LongUnaryOperator complement(Draft draft) {
    long total = draft.edges.stream().mapToLong(Draft.Edge::weight).sum();
    int m = draft.edges.size();
    for (Draft.Vertex vertex : draft.vertices) {
      long[] scores = vertex.scores;
      vertex.scores =
          IntStream.range(0, scores.length).mapToLong(d -> scores[scores.length - 1 - d]).toArray();
    }
    draft.edges.replaceAll(edge -> new Draft.Edge(edge.u(), edge.v(), -edge.weight()));
    draft.edgeCounts =
        IntegerSet.of(
            LongStream.concat(
                    LongStream.rangeClosed(0, m).filter(k -> draft.edgeCounts.contains(m - k)),
                    LongStream.of(m + 1L))
                .toArray());
    return score -> score - total;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
