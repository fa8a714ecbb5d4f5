/** Instances, the solver interface and results. Public API. */
@NullMarked
package org.degopt.problem;

import org.jspecify.annotations.NullMarked;
