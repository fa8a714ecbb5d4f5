package org.degopt.theorems;

import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.degopt.problem.Solver;
import org.degopt.solver.closedform.AlmostRegular;
import org.degopt.solver.closedform.ClosedForm;
import org.degopt.solver.closedform.TwoStars;

/**
 * What the paper claims, as data, so that a doctored claim can be put through the same checks.
 *
 * @param complete the graphs of Theorem 2.1 for each n
 * @param twoByN the graphs of Theorem 3.3 for each n
 * @param algorithm the algorithms of Corollaries 2.2 and 3.4
 */
public record Paper(
    IntFunction<Stream<AlmostRegular>> complete,
    IntFunction<Stream<TwoStars>> twoByN,
    Solver algorithm) {
  public static final Paper AS_PUBLISHED =
      new Paper(AlmostRegular::extremal, TwoStars::extremal, new ClosedForm());
}
