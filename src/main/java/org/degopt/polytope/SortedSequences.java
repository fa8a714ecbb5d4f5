package org.degopt.polytope;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.degopt.solver.Arithmetic;

/**
 * The descending sequences of one length, with permitted entries and a permitted sum. It chooses
 * how often each degree occurs, from the greatest down, so a few degrees cost little at any length.
 */
final class SortedSequences {
  /** Says whether the start of a sequence may be completed. It must refuse all longer ones too. */
  interface Criterion {
    boolean admits(int[] sequence, int length);
  }

  private final int[] sequence;
  private final int[] degrees;

  /** The greatest common divisor of the differences among the degrees up to each one. */
  private final int[] steps;

  /** Takes the permitted degrees in ascending order. */
  SortedSequences(int length, int[] degrees) {
    sequence = new int[length];
    this.degrees = degrees;
    steps = new int[degrees.length];
    for (int i = 1; i < degrees.length; i++) {
      steps[i] = (int) Arithmetic.gcd(steps[i - 1], degrees[i] - degrees[0]);
    }
  }

  /** Returns a set that holds the sum of every sequence. */
  BitSet possibleSums() {
    BitSet sums = new BitSet();
    int top = degrees.length - 1;
    if (top >= 0) {
      for (int sum = sequence.length * degrees[0];
          sum <= sequence.length * degrees[top];
          sum += Math.max(1, steps[top])) {
        sums.set(sum);
      }
    }
    return sums;
  }

  /** Gives each sequence to the action, in one array that it reuses. */
  void forEach(BitSet sums, Criterion criterion, Consumer<int[]> action) {
    if (degrees.length > 0) {
      new Walk(sums, criterion, action).extend(0, 0, degrees.length - 1);
    }
  }

  private final class Walk {
    private final BitSet sums;
    private final Criterion criterion;
    private final Consumer<int[]> action;

    Walk(BitSet sums, Criterion criterion, Consumer<int[]> action) {
      this.sums = sums;
      this.criterion = criterion;
      this.action = action;
    }

    /** Completes the first entries with the degrees up to the one at position {@code top}. */
    void extend(int length, int sum, int top) {
      int rest = sequence.length - length;
      if (top == 0 || rest == 0) {
        Arrays.fill(sequence, length, sequence.length, degrees[0]);
        if (sums.get(sum + rest * degrees[0]) && criterion.admits(sequence, sequence.length)) {
          action.accept(sequence);
        }
        return;
      }
      for (int count = 0; count <= rest; count++) {
        int longer = sum + count * degrees[top];
        if (count > 0) {
          sequence[length + count - 1] = degrees[top];
        }
        if (mayReachSum(longer, rest - count, top - 1)) {
          if (count > 0 && !criterion.admits(sequence, length + count)) {
            return;
          }
          extend(length + count, longer, top - 1);
        }
      }
    }

    /**
     * Returns false if so many more degrees, up to the one at {@code top}, give no permitted sum.
     */
    private boolean mayReachSum(int start, int more, int top) {
      int low = start + more * degrees[0];
      int high = start + more * degrees[top];
      for (int sum = sums.nextSetBit(low);
          sum >= 0 && sum <= high;
          sum = sums.nextSetBit(sum + 1)) {
        if (sum == low || (sum - low) % steps[top] == 0) {
          return true;
        }
      }
      return false;
    }
  }
}
