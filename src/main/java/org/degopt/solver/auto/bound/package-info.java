/** Bounds from prices and parity, by flow and matching. On concave functions they are exact. */
@NullMarked
package org.degopt.solver.auto.bound;

import org.jspecify.annotations.NullMarked;
