/** Onn's closed forms on K_n, K_1,n and K_2,n (arXiv 2404.02551). Not API. */
@NullMarked
package org.degopt.solver.closedform;

import org.jspecify.annotations.NullMarked;
