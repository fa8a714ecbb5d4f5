package org.degopt.verify;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.degopt.graph.Host;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Ranking;

/**
 * What a rule is applied to: an instance as the rules above it have left it. It is immutable.
 *
 * @param rows the table of each vertex, which allows no degree above its number of edges
 * @param sizes the permitted numbers of chosen edges
 */
@SuppressWarnings("ArrayRecordComponent")
record Problem(Row[] rows, Edges edges, Score constant, IntegerSet sizes, List<Ranked> rankings) {
  private static final long MAX_LISTED = 50_000_000;

  static Problem of(Instance instance, Work work) {
    Host host = instance.host();
    Row[] rows = new Row[host.order()];
    IdentityHashMap<DegreeFunction, Row> shared = new IdentityHashMap<>();
    for (int v = 0; v < rows.length; v++) {
      rows[v] = shared.computeIfAbsent(instance.function(v), Row::of);
    }
    work.earn(rows.length);
    shared.values().forEach(row -> work.earn(row.highest + 1));
    List<Ranked> rankings = new ArrayList<>();
    for (Ranking ranking : instance.rankings()) {
      Row middle = Row.of(Ranked.middle(ranking));
      UnaryOperator<Row> add =
          once(row -> Row.tabulate(row.highest, k -> row.at(k).plus(middle.at(k))), work);
      ranking.vertices().forEach(v -> rows[v] = add.apply(rows[v]));
      rankings.add(Ranked.of(ranking));
    }
    return new Problem(rows, edges(instance, work), Score.ZERO, instance.edgeCounts(), rankings);
  }

  private static Edges edges(Instance instance, Work work) {
    Host host = instance.host();
    boolean listable =
        host.size() <= MAX_LISTED
            || instance.isWeighted()
            || !(host.isComplete() || host.completeBipartiteSide().isPresent());
    work.earn(listable ? host.size() : 0);
    Edges edges =
        new Edges(
            host.size(),
            () -> {
              ProofException.require(
                  listable, "limits", "a rule lists over 50,000,000 edges of a complete host");
              return host.graph();
            });
    if (!instance.isWeighted()) {
      return edges;
    }
    Score[] weights = new Score[host.graph().size()];
    for (int e = 0; e < weights.length; e++) {
      weights[e] = Score.of(instance.weight(e));
    }
    return edges.withWeights(weights);
  }

  /** Returns a change that is made only once to a row that vertices share. */
  static UnaryOperator<Row> once(UnaryOperator<Row> change, Work work) {
    IdentityHashMap<Row, Row> changed = new IdentityHashMap<>();
    return row -> {
      Row known = changed.get(row);
      if (known == null) {
        work.spend(row.highest + 1);
        known = change.apply(row);
        changed.put(row, known);
      }
      return known;
    };
  }

  /** Returns the steps that it takes to settle the problem and to find its ceiling. */
  long size() {
    long size = 1 + rows.length + (edges.areAlike() ? 0 : edges.count);
    for (Ranked ranking : rankings) {
      size += ranking.vertices().size() + ranking.first().highest;
    }
    return size;
  }

  /** Returns the least permitted size, which is above the number of edges if there is none. */
  long leastSize() {
    return sizes.ceiling(0).orElse(Long.MAX_VALUE);
  }

  /** Replaces the rankings by the most that they can add, and forgets the sizes. */
  Problem settled() {
    Score sum = leastSize() > edges.count ? Score.NONE : constant;
    for (Ranked ranking : rankings) {
      sum = sum.plus(ranking.worth(rows));
    }
    return plain(rows, edges, sum);
  }

  /** Returns the sum of the most that each term of a settled problem gives. */
  Score ceiling() {
    Score sum = constant.plus(edges.best());
    for (Row row : rows) {
      sum = sum.plus(row.best);
    }
    return sum;
  }

  /** Keeps the constraints, and sets every score to 0. */
  Problem zeroed(Work work) {
    return new Problem(
        changedRows(Row::zeroed, work),
        edges.withWeight(Score.ZERO),
        Score.ZERO,
        sizes,
        rankings.stream().map(Ranked::zeroed).toList());
  }

  Row[] changedRows(UnaryOperator<Row> change, Work work) {
    UnaryOperator<Row> shared = once(change, work);
    Row[] changed = new Row[rows.length];
    for (int v = 0; v < rows.length; v++) {
      changed[v] = shared.apply(rows[v]);
    }
    return changed;
  }

  /** Returns a problem with no rankings, in which every size is permitted. */
  static Problem plain(Row[] rows, Edges edges, Score constant) {
    return new Problem(rows, edges, constant, IntegerSet.ALL, List.of());
  }
}
