/** Reductions: an instance in, simpler ones out, and the way back for their answers. */
@NullMarked
package org.degopt.solver.auto.reduce;

import org.jspecify.annotations.NullMarked;
