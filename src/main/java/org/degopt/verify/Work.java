package org.degopt.verify;

import static org.degopt.verify.ProofException.require;

/**
 * Keeps a check linear. Each number in the instance and in the proof earns some steps, and each
 * rule spends about one for each vertex, edge or table entry that it visits. Joining tables is
 * counted apart.
 */
final class Work {
  private static final long STEPS_PER_NUMBER = 256;

  private long numbers;
  private long steps = 200_000_000;
  private long tableSteps = 4_000_000_000L;

  void earn(long count) {
    numbers += count;
    steps += STEPS_PER_NUMBER * count;
  }

  /** Returns how many numbers have earned steps so far. */
  long numbers() {
    return numbers;
  }

  void spend(long count) {
    steps -= count;
    require(steps >= 0, "limits", "the proof takes too many steps for its size and the instance's");
  }

  void spendOnTables(long count) {
    tableSteps -= count;
    require(tableSteps >= 0, "limits", "the tables take more than 4,000,000,000 steps in all");
  }
}
