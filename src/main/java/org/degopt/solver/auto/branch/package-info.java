/** Branch and cut, in which a linear program proposes prices and exact arithmetic judges them. */
@NullMarked
package org.degopt.solver.auto.branch;

import org.jspecify.annotations.NullMarked;
