package org.degopt.theorems;

import java.util.function.Supplier;
import org.degopt.problem.Verdict;

/** A check did not pass: it found a counterexample, or it could not finish. */
final class CheckFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Verdict verdict;

  /** A command line that shows the case. */
  final String command;

  CheckFailure(Verdict verdict, String reason, String command) {
    super(reason);
    this.verdict = verdict;
    this.command = command;
  }

  static void require(boolean holds, Supplier<String> otherwise, String command) {
    if (!holds) {
      throw new CheckFailure(Verdict.REFUTED, otherwise.get(), command);
    }
  }

  static void requireEqual(String what, Object found, Object claimed, String command) {
    require(found.equals(claimed), () -> what + " is " + found + ", not " + claimed, command);
  }
}
