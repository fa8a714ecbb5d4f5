package org.degopt.solver.auto.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Ranking;
import org.degopt.proof.Proof.Quantity;

/** An instance within some cases: a range for each number that cases are told apart by. */
final class Subproblem {
  /** The residuals of the first or last position of a ranking, at the degrees that it can have. */
  @SuppressWarnings("ArrayRecordComponent")
  record Extreme(Quantity quantity, int ranking, int low, long[] residuals) {}

  private final Terms terms;

  /** By quantity and subject. */
  private final int[][] low;

  private final int[][] high;

  /** Makes the subproblem of no cases. */
  Subproblem(Terms terms) {
    this.terms = terms;
    low = new int[Quantity.values().length][];
    high = new int[low.length][];
    int rankings = terms.instance().rankings().size();
    open(Quantity.EDGE, terms.graph().size(), 1);
    open(Quantity.DEGREE, terms.graph().order(), terms.graph().order());
    open(Quantity.SIZE, 1, terms.graph().size());
    open(Quantity.LEAST, rankings, terms.graph().order());
    open(Quantity.GREATEST, rankings, terms.graph().order());
    for (int v = 0; v < terms.graph().order(); v++) {
      limit(Quantity.DEGREE, v, 0, terms.graph().degree(v));
    }
    limit(Quantity.SIZE, 0, 0, terms.graph().size());
  }

  private Subproblem(Subproblem other) {
    terms = other.terms;
    low = Arrays.stream(other.low).map(int[]::clone).toArray(int[][]::new);
    high = Arrays.stream(other.high).map(int[]::clone).toArray(int[][]::new);
  }

  /** Returns the subproblem of one more case. */
  Subproblem within(Split split, boolean above) {
    Subproblem narrower = new Subproblem(this);
    narrower.narrow(split, above);
    return narrower;
  }

  /** Returns the subproblem at a node of the tree whose root is this one. */
  Subproblem at(Node node) {
    Subproblem narrower = new Subproblem(this);
    node.forEachCase(narrower::narrow);
    return narrower;
  }

  Terms terms() {
    return terms;
  }

  /** Returns the least value of a number. A degree or a size is one that the instance allows. */
  int low(Quantity quantity, int subject) {
    return low[slot(quantity)][subject];
  }

  int high(Quantity quantity, int subject) {
    return high[slot(quantity)][subject];
  }

  boolean isOpen(Quantity quantity, int subject) {
    return low(quantity, subject) < high(quantity, subject);
  }

  boolean isDividedBy(Split split) {
    return low(split.quantity(), split.subject()) <= split.threshold()
        && split.threshold() < high(split.quantity(), split.subject());
  }

  boolean allows(int v, int degree) {
    return low(Quantity.DEGREE, v) <= degree && degree <= high(Quantity.DEGREE, v);
  }

  /** Returns whether a degree or the size has no value left. */
  boolean isEmpty() {
    for (int v = 0; v < terms.graph().order(); v++) {
      if (low(Quantity.DEGREE, v) > high(Quantity.DEGREE, v)) {
        return true;
      }
    }
    return low(Quantity.SIZE, 0) > high(Quantity.SIZE, 0)
        || extremes().stream().anyMatch(extreme -> extreme.residuals.length == 0);
  }

  List<Extreme> extremes() {
    List<Extreme> extremes = new ArrayList<>();
    List<Ranking> rankings = terms.instance().rankings();
    for (int i = 0; i < rankings.size(); i++) {
      List<Integer> members = rankings.get(i).vertices();
      IntSummaryStatistics lows =
          members.stream().mapToInt(v -> low(Quantity.DEGREE, v)).summaryStatistics();
      IntSummaryStatistics highs =
          members.stream().mapToInt(v -> high(Quantity.DEGREE, v)).summaryStatistics();
      extremes.add(extreme(Quantity.LEAST, i, 0, lows.getMin(), highs.getMin()));
      extremes.add(
          extreme(Quantity.GREATEST, i, members.size() - 1, lows.getMax(), highs.getMax()));
    }
    return extremes;
  }

  /** Returns the part of the bound that no degree or edge has a say in. */
  long constant() {
    long constant = terms.constant();
    for (Extreme extreme : extremes()) {
      constant = Math.addExact(constant, Arrays.stream(extreme.residuals).max().orElseThrow());
    }
    return constant;
  }

  private Extreme extreme(Quantity quantity, int ranking, int position, int from, int to) {
    int least = Math.max(from, low(quantity, ranking));
    int most = Math.min(to, high(quantity, ranking));
    Ranking ranked = terms.instance().rankings().get(ranking);
    return new Extreme(quantity, ranking, least, Terms.residuals(ranked, position, least, most));
  }

  private void narrow(Split split, boolean above) {
    int from = above ? split.threshold() + 1 : 0;
    int to = above ? Integer.MAX_VALUE : split.threshold();
    limit(split.quantity(), split.subject(), from, to);
    if (split.quantity() == (above ? Quantity.LEAST : Quantity.GREATEST)) {
      for (int v : terms.instance().rankings().get(split.subject()).vertices()) {
        limit(Quantity.DEGREE, v, from, to);
      }
    }
  }

  private void limit(Quantity quantity, int subject, int from, int to) {
    int least = Math.max(from, low(quantity, subject));
    int most = Math.min(to, high(quantity, subject));
    if (quantity == Quantity.DEGREE) {
      while (least <= most && !terms.instance().function(subject).allows(least)) {
        least++;
      }
      while (least <= most && !terms.instance().function(subject).allows(most)) {
        most--;
      }
    } else if (quantity == Quantity.SIZE && least <= most) {
      IntegerSet sizes = terms.instance().edgeCounts();
      least = (int) Math.min(most + 1L, sizes.ceiling(least).orElse(Long.MAX_VALUE));
      most = (int) sizes.floor(most).orElse(-1);
    }
    low[slot(quantity)][subject] = least;
    high[slot(quantity)][subject] = most;
  }

  private void open(Quantity quantity, int subjects, int most) {
    low[slot(quantity)] = new int[subjects];
    high[slot(quantity)] = new int[subjects];
    Arrays.fill(high[slot(quantity)], most);
  }

  @SuppressWarnings("EnumOrdinal")
  private static int slot(Quantity quantity) {
    return quantity.ordinal();
  }
}
