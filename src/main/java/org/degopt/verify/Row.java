package org.degopt.verify;

import java.util.function.IntFunction;
import org.degopt.problem.DegreeFunction;

/** An immutable table of scores by degree, with its best score at each parity. */
final class Row {
  /** The least and the greatest allowed degree; 0 and -1 if there is none. */
  final int lowest;

  final int highest;
  final Score bestEven;
  final Score bestOdd;
  final Score best;
  private final IntFunction<Score> scores;

  private Row(IntFunction<Score> scores, int from, int to) {
    int first = 0;
    int last = -1;
    Score even = Score.NONE;
    Score odd = Score.NONE;
    for (int k = from; k <= to; k++) {
      Score score = scores.apply(k);
      if (!score.isNone()) {
        first = last < 0 ? k : first;
        last = k;
        even = k % 2 == 0 ? even.max(score) : even;
        odd = k % 2 == 1 ? odd.max(score) : odd;
      }
    }
    this.scores = scores;
    lowest = first;
    highest = last;
    bestEven = even;
    bestOdd = odd;
    best = even.max(odd);
  }

  static Row of(DegreeFunction f) {
    return new Row(k -> f.allows(k) ? Score.of(f.at(k)) : Score.NONE, f.lowest(), f.highest());
  }

  /** Takes ownership of the scores of the degrees from 0 up. */
  static Row of(Score... scores) {
    return new Row(k -> scores[k], 0, scores.length - 1);
  }

  static Row tabulate(int highest, IntFunction<Score> f) {
    Score[] scores = new Score[highest + 1];
    for (int k = 0; k <= highest; k++) {
      scores[k] = f.apply(k);
    }
    return of(scores);
  }

  Score at(int k) {
    return k < lowest || k > highest ? Score.NONE : scores.apply(k);
  }

  /** Forbids the degrees outside a range. */
  Row within(long from, long to) {
    return from <= lowest && to >= highest
        ? this
        : new Row(
            scores,
            (int) Math.min(Math.max(from, lowest), highest + 1),
            (int) Math.max(Math.min(to, highest), -1));
  }

  /** Gives every allowed degree the score 0. */
  Row zeroed() {
    return tabulate(highest, k -> at(k).times(0));
  }
}
