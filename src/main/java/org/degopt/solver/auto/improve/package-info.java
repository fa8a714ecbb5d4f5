/** Better solutions. Nothing here claims a bound. */
@NullMarked
package org.degopt.solver.auto.improve;

import org.jspecify.annotations.NullMarked;
