package org.degopt.solver.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.degopt.problem.Claim;
import org.junit.jupiter.api.Test;

/** PackageIT has SCIP itself recurse, in a JVM that may die of it. */
class DeepStackTest {
  private static int descend(int depth) {
    return depth == 0 ? 0 : 1 + descend(depth - 1);
  }

  @Test
  void thereIsRoomForAFramePerVariable() {
    int variables = 2_000_000;
    assertThat(DeepStack.solve(variables, () -> Claim.unknown(descend(variables))).bound())
        .isEqualTo(variables);
  }
}
