/**
 * The polynomial part of the problem: concave functions, by min-cost flow and weighted matching.
 * Not API.
 */
@NullMarked
package org.degopt.solver.concave;

import org.jspecify.annotations.NullMarked;
