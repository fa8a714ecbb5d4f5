package org.degopt.verify;

/** A proof is refused. The message names the rule and the condition that it fails. */
public final class ProofException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  ProofException(String rule, String condition) {
    super(rule + ": " + condition);
  }

  static void require(boolean holds, String rule, String condition) {
    if (!holds) {
      throw new ProofException(rule, condition);
    }
  }

  /** Requires the number of one of some things, such as an edge. */
  static void requireIndex(int index, long count, String rule, String thing) {
    if (index < 0 || index >= count) {
      throw new ProofException(rule, "there is no %s %s among %s".formatted(thing, index, count));
    }
  }

  /** Requires the numbers of distinct things, in ascending order. */
  static void requireAscending(int[] indices, long count, String rule, String thing) {
    int previous = -1;
    for (int index : indices) {
      requireIndex(index, count, rule, thing);
      if (index <= previous) {
        throw new ProofException(rule, "%s %s is repeated or out of order".formatted(thing, index));
      }
      previous = index;
    }
  }
}
