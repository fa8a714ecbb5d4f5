package org.degopt.solver.auto;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.degopt.problem.Search;
import org.degopt.solver.auto.state.Method;
import org.degopt.solver.auto.state.Technique;

/**
 * Tells a listener how long each method takes, apart from the methods that it calls. To measure
 * what a method earns, the system property {@code degopt.without} names some to leave out.
 */
final class Timekeeper {
  private final Set<String> without =
      Set.copyOf(List.of(System.getProperty("degopt.without", "").split(",", -1)));
  private final Search.Listener listener;

  /** The time of the rounds that this thread has finished within its present one. */
  private final ThreadLocal<Long> nested = ThreadLocal.withInitial(() -> 0L);

  Timekeeper(Search.Listener listener) {
    this.listener = listener;
  }

  /** Returns a method's technique, which is made when its first round comes. */
  Technique timed(Method method, Supplier<Technique> maker) {
    if (without.contains(method.toString())) {
      return Technique.NONE;
    }
    Technique technique = Technique.lazily(maker);
    return (effort, search) -> {
      long before = nested.get();
      long started = System.nanoTime();
      nested.set(0L);
      boolean more = technique.advance(effort, search);
      long taken = System.nanoTime() - started;
      listener.spent(method.toString(), (taken - nested.get()) / 1e9);
      nested.set(before + taken);
      return more;
    };
  }
}
