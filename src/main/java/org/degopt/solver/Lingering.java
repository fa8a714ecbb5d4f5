package org.degopt.solver;

import java.time.Duration;
import org.degopt.problem.Solver;

/** A solver that must not be left behind at once, since it has processes to end. */
public interface Lingering extends Solver {
  /** Returns how long it may take to return once its search is over. */
  Duration patience();
}
