/** What closes the gap: tables, regions and the model solvers. */
@NullMarked
package org.degopt.solver.auto.exact;

import org.jspecify.annotations.NullMarked;
