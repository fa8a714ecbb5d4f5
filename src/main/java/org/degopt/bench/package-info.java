/** Compares solvers on a suite, in child processes, and reports. Not API. */
@NullMarked
package org.degopt.bench;

import org.jspecify.annotations.NullMarked;
