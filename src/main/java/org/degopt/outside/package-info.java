/** Runs solvers that are programs of their own, and reads their solution files. Not API. */
@NullMarked
package org.degopt.outside;

import org.jspecify.annotations.NullMarked;
