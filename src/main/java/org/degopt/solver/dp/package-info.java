/**
 * Dynamic programs over the degree sequences of K_n and K_m,n. They know no closed form. Not API.
 */
@NullMarked
package org.degopt.solver.dp;

import org.jspecify.annotations.NullMarked;
