package org.degopt.problem;

import java.math.BigDecimal;

/** The exact value of a degree at a vertex. It is asked only about degrees that are allowed. */
@FunctionalInterface
public interface Valuation {
  /** The value 0 for every degree. */
  Valuation ZERO = (d, h) -> BigDecimal.ZERO;

  /** Returns the value of degree d at a vertex whose degree in the host is h. */
  BigDecimal at(int d, int h);
}
