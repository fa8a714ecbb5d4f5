/** Models written for solvers outside degopt. Not API. */
@NullMarked
package org.degopt.export;

import org.jspecify.annotations.NullMarked;
