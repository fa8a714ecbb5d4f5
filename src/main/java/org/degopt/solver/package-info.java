/** Runs a solver under limits and turns its claim into a verified result. Not API. */
@NullMarked
package org.degopt.solver;

import org.jspecify.annotations.NullMarked;
