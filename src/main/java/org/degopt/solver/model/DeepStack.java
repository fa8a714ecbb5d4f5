package org.degopt.solver.model;

import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.degopt.problem.Claim;
import org.degopt.solver.Workers;

/**
 * Runs a native solver on a thread whose stack grows with the model.
 *
 * <p>Native code uses the stack of the Java thread that calls it, and an overflow there kills the
 * JVM. SCIP recurses along chains of aggregated variables, which may hold every variable, and does
 * so again when it frees them. The stack is only reserved: a page costs memory once it is reached.
 */
final class DeepStack {
  private static final long BASE_BYTES = 16L << 20;
  private static final long BYTES_PER_VARIABLE = 1024;

  private DeepStack() {}

  static long bytes(long variables) {
    return BASE_BYTES + BYTES_PER_VARIABLE * variables;
  }

  /** Returns the solver's claim, or refuses a model whose stack the system will not grant. */
  static Claim solve(long variables, Supplier<Claim> solver) {
    long bytes = bytes(variables);
    FutureTask<Claim> task = new FutureTask<>(solver::get);
    Thread thread = new Thread(null, task, "degopt-native", bytes);
    thread.setDaemon(true);
    try {
      thread.start();
    } catch (OutOfMemoryError e) {
      return Claim.unsupported(
          "the system refused the "
              + (bytes >> 20)
              + " MB of stack that a model of "
              + variables
              + " variables needs; allow more memory, or use a solver written in Java, such as"
              + " choco");
    }
    return Workers.join(task);
  }
}
