/** Picks and combines methods. Not API. */
@NullMarked
package org.degopt.solver.auto;

import org.jspecify.annotations.NullMarked;
