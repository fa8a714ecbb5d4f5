/** What the techniques of auto share: the best solution and bound so far, and their interface. */
@NullMarked
package org.degopt.solver.auto.state;

import org.jspecify.annotations.NullMarked;
