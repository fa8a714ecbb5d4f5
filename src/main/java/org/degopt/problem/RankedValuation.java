package org.degopt.problem;

import java.math.BigDecimal;

/** The exact value of a degree at a position of the ascending degree sequence. */
@FunctionalInterface
public interface RankedValuation {
  /** Returns the value of degree d at position r, where the least degree has position 1. */
  BigDecimal at(int d, int r);
}
