package org.degopt.verify;

import java.util.List;
import java.util.OptionalLong;

/**
 * The verifier's finding on a subgraph.
 *
 * @param problems why it is not a solution; empty if it is one
 * @param score its score, if it is a solution
 */
public record Verification(List<String> problems, OptionalLong score) {
  public Verification {
    problems = List.copyOf(problems);
  }

  public boolean isValid() {
    return problems.isEmpty();
  }

  /** Returns the first few problems in one line. */
  public String summary() {
    return String.join("; ", problems.subList(0, Math.min(3, problems.size())))
        + (problems.size() > 3 ? "; and more" : "");
  }
}
