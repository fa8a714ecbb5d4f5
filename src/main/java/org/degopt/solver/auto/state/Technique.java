package org.degopt.solver.auto.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.degopt.problem.Search;

/**
 * One way to work on an {@link Incumbent}, a round at a time. Work is counted in steps and never in
 * seconds, so that one thread with one seed always takes the same course.
 */
@FunctionalInterface
public interface Technique {
  /** Has nothing to do. */
  Technique NONE = (effort, search) -> false;

  /**
   * Does one round, and returns whether a later one could achieve more.
   *
   * @param effort 0 in the opening round, which is for a first solution and bound; then 1, 2, 4 and
   *     so on
   */
  boolean advance(long effort, Search search);

  /** Returns a technique that does all of its work in one round. */
  static Technique once(Consumer<Search> job) {
    return (effort, search) -> {
      job.accept(search);
      return false;
    };
  }

  /**
   * Returns a technique that is made only when its first round comes, since most instances are
   * settled before.
   */
  static Technique lazily(Supplier<Technique> maker) {
    List<Technique> made = new ArrayList<>(1);
    return (effort, search) -> {
      if (made.isEmpty()) {
        made.add(maker.get());
      }
      return made.get(0).advance(effort, search);
    };
  }

  /** Returns this technique, sitting out the rounds of less effort. */
  default Technique from(long least) {
    return (effort, search) -> effort < least || advance(effort, search);
  }

  /** Returns this technique, which proves nothing, ending once an instance's optimum is known. */
  default Technique untilSolved(Incumbent best) {
    return (effort, search) -> !best.isSolved() && advance(effort, search.until(best::isSolved));
  }

  /** Returns this technique, repeating a round for as long as that improves a solution. */
  default Technique whilePaying(Incumbent best) {
    return (effort, search) -> {
      long before;
      boolean more;
      do {
        before = best.score();
        more = advance(effort, search);
      } while (more && best.score() > before && !search.isOver());
      return more;
    };
  }

  /** Returns this technique, doing each round as so many rounds of effort 1. */
  default Technique sliced() {
    return (effort, search) -> {
      boolean more = true;
      for (long slice = 0; slice < effort && more && !search.isOver(); slice++) {
        more = advance(1, search);
      }
      return more;
    };
  }

  /** Returns this technique, which gets the rounds that it has missed and none twice. */
  default Technique catchingUp() {
    long[] next = {0};
    return (effort, search) -> {
      while (next[0] <= effort && !search.isOver()) {
        next[0] = advance(next[0], search) ? Math.max(1, 2 * next[0]) : Long.MAX_VALUE;
      }
      return next[0] < Long.MAX_VALUE;
    };
  }

  /** Returns this technique, ending with the round of this effort. */
  default Technique upTo(long most) {
    return (effort, search) -> advance(effort, search) && effort < most;
  }
}
